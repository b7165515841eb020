import type { Bytes } from "@firn/evaluator/internal/system/bytes";
import type { Place } from "./places.ts";

/* The sections of a systemd unit take any name, so no option declares these. They are the usual ones, not all. */

const UNIT =
  "Description Documentation After Before Wants Requires Requisite BindsTo PartOf Upholds Conflicts OnFailure " +
  "OnSuccess RequiresMountsFor DefaultDependencies StopWhenUnneeded RefuseManualStart RefuseManualStop " +
  "StartLimitIntervalSec StartLimitBurst JobTimeoutSec ConditionPathExists ConditionPathIsDirectory " +
  "ConditionPathIsMountPoint ConditionPathIsReadWrite ConditionDirectoryNotEmpty ConditionFileNotEmpty " +
  "ConditionEnvironment ConditionUser ConditionHost ConditionCapability ConditionVirtualization ConditionACPower " +
  "AssertPathExists";

const LIFE_CYCLE =
  "Type ExecStart ExecStartPre ExecStartPost ExecCondition ExecReload ExecStop ExecStopPost RemainAfterExit PIDFile " +
  "BusName NotifyAccess Restart RestartSec RestartPreventExitStatus RestartForceExitStatus SuccessExitStatus " +
  "TimeoutSec TimeoutStartSec TimeoutStopSec RuntimeMaxSec WatchdogSec KillMode KillSignal SendSIGHUP SendSIGKILL";

const SURROUNDINGS =
  "User Group DynamicUser SupplementaryGroups UMask Environment EnvironmentFile PassEnvironment LoadCredential " +
  "LoadCredentialEncrypted SetCredential WorkingDirectory RootDirectory StateDirectory StateDirectoryMode " +
  "RuntimeDirectory RuntimeDirectoryMode RuntimeDirectoryPreserve CacheDirectory CacheDirectoryMode LogsDirectory " +
  "LogsDirectoryMode ConfigurationDirectory StandardInput StandardOutput StandardError SyslogIdentifier TTYPath";

const RESOURCES =
  "Slice Delegate Nice CPUQuota CPUWeight CPUSchedulingPolicy IOWeight IOSchedulingClass IOSchedulingPriority " +
  "MemoryHigh MemoryMax MemorySwapMax TasksMax OOMPolicy OOMScoreAdjust LimitNOFILE LimitNPROC LimitMEMLOCK LimitCORE";

const SANDBOX =
  "NoNewPrivileges AmbientCapabilities CapabilityBoundingSet PrivateTmp PrivateDevices PrivateNetwork PrivateUsers " +
  "PrivateMounts PrivateIPC ProtectSystem ProtectHome ProtectClock ProtectHostname ProtectProc ProcSubset " +
  "ProtectControlGroups ProtectKernelLogs ProtectKernelModules ProtectKernelTunables ReadWritePaths ReadOnlyPaths " +
  "InaccessiblePaths BindPaths BindReadOnlyPaths TemporaryFileSystem DeviceAllow DevicePolicy IPAddressAllow " +
  "IPAddressDeny NetworkNamespacePath RestrictAddressFamilies RestrictNamespaces RestrictRealtime RestrictSUIDSGID " +
  "SystemCallFilter SystemCallArchitectures SystemCallErrorNumber LockPersonality MemoryDenyWriteExecute RemoveIPC " +
  "KeyringMode";

const SOCKET =
  "ListenStream ListenDatagram ListenFIFO Accept Service SocketUser SocketGroup SocketMode DirectoryMode " +
  "RemoveOnStop FileDescriptorName BindIPv6Only FreeBind ReusePort Backlog KeepAlive MaxConnections";

const TIMER =
  "OnCalendar OnActiveSec OnBootSec OnStartupSec OnUnitActiveSec OnUnitInactiveSec Persistent AccuracySec " +
  "RandomizedDelaySec FixedRandomDelay WakeSystem RemainAfterElapse Unit";

/** By home-manager's name for the section. */
const SECTIONS = new Map([
  ["Unit", UNIT],
  ["Install", "WantedBy RequiredBy Also Alias"],
  ["Service", [LIFE_CYCLE, SURROUNDINGS, RESOURCES, SANDBOX].join(" ")],
  ["Socket", SOCKET],
  ["Timer", TIMER],
  ["Path", "PathExists PathExistsGlob PathChanged PathModified DirectoryNotEmpty MakeDirectory DirectoryMode Unit"],
]);

/** For a place such as NixOS' `systemd.services.<name>.serviceConfig`, or home-manager's `….<name>.Service`. */
export function systemdDirectivesAt({ site, steps }: Place): Bytes[] {
  const last = steps.at(-1);
  if (!site || typeof last !== "string" || !steps.slice(0, -3).includes("systemd")) return [];
  const section = last.replace(/^(.)(.*)Config$/, (_, initial: string, rest: string) => initial.toUpperCase() + rest);
  return SECTIONS.get(section)?.split(" ") ?? [];
}

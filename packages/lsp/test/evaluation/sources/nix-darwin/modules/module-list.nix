[ ./launchd/launchd.nix ]

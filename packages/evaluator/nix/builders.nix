let
  hostPath = "/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin:/opt/homebrew/bin:/run/current-system/sw/bin";

  # Only /bin/sh is on every machine and in Nix's sandbox, so it starts Bash if there is one.
  start = ''
    if command -v bash > /dev/null; then exec bash -e -o pipefail "$1"; fi
    . "$1"
  '';

  # Structured attributes come as a file for Bash, not as variables.
  setup = builtins.toFile "run-command.sh" ''
    if [ -e .attrs.sh ]; then
      . ./.attrs.sh
      for output in "''${!outputs[@]}"; do export "$output=''${outputs[$output]}"; done
      eval "$buildCommand"
    else
      . "$buildCommandPath"
    fi
  '';

  # Nix's sandbox has no `cat`, but its shell can copy text.
  printText = ''
    printText() {
      if command -v cat > /dev/null; then cat "$textPath"; return; fi
      while IFS= read -r line; do printf '%s\n' "$line"; done < "$textPath"
      printf '%s' "$line"
    }
  '';

  withText =
    name: text: attrs: command:
    builders.runCommand name (
      attrs
      // {
        inherit text;
        passAsFile = [ "text" ];
      }
    ) (printText + command);

  # The interpreter is named by its path, so that the script runs without a PATH, as a builder does.
  writeScriptTo = ''
    shell=$(command -v bash || echo /bin/sh)
    { echo "#!$shell"; printText; echo; } > "$script"
    "$shell" -n "$script"
    chmod +x "$script"
  '';

  builders = {
    /**
      Builds with a shell script, which must create `$out`. It runs in Bash, stops at the first failing command,
      and finds the host's tools in `PATH`, after the `bin` folders of `nativeBuildInputs` and `buildInputs`.

      # Inputs

      `name`
      : The name of the output.

      `attrs`
      : More attributes of the derivation. The script sees them as variables, except `meta` and `passthru`.

      `command`
      : The script.

      # Type

      ```
      runCommand :: String -> AttrSet -> String -> Derivation
      ```

      # Examples

      ```nix
      (runCommand "hello" { greeting = "hi"; } "echo $greeting > $out").name
      => "hello"
      ```
    */
    runCommand =
      name: attrs: command:
      let
        inputs = attrs.nativeBuildInputs or [ ] ++ attrs.buildInputs or [ ];
        path = map (input: "${input.bin or input}/bin") inputs ++ [ hostPath ];
        drv = derivation (
          {
            inherit name;
            system = builtins.currentSystem;
            builder = "/bin/sh";
            args = [
              "-ec"
              "export PATH=\"$2\"\n${start}"
              "sh"
              setup
              (attrs.PATH or (builtins.concatStringsSep ":" path))
            ];
            buildCommand = command;
            preferLocalBuild = true;
            allowSubstitutes = false;
          }
          // removeAttrs attrs [
            "meta"
            "passthru"
          ]
          // (
            if attrs.__structuredAttrs or false then
              { }
            else
              { passAsFile = attrs.passAsFile or [ ] ++ [ "buildCommand" ]; }
          )
        );
      in
      drv // (if attrs ? meta then { inherit (attrs) meta; } else { }) // attrs.passthru or { };

    /**
      A file that holds the text. Unlike with `builtins.toFile`, the text may refer to other derivations.

      # Inputs

      `name`
      : The name of the file in the store.

      `text`
      : Its contents.

      # Type

      ```
      writeText :: String -> String -> Derivation
      ```

      # Examples

      ```nix
      (writeText "motd" "Welcome\n").name
      => "motd"
      ```
    */
    writeText = name: text: withText name text { } ''printText > "$out"'';

    /**
      An executable script for the host's Bash. The build checks its syntax.

      # Inputs

      `name`
      : The name of the file in the store.

      `text`
      : The script, without a `#!` line.

      # Type

      ```
      writeShellScript :: String -> String -> Derivation
      ```

      # Examples

      ```nix
      (writeShellScript "greet" "echo hello, $1").name
      => "greet"
      ```
    */
    writeShellScript = name: text: withText name text { } ("script=$out\n" + writeScriptTo);

    /**
      As `writeShellScript`, but the script is `bin/<name>` in the output, so that it can go in `buildInputs`.

      # Inputs

      `name`
      : The name of the command.

      `text`
      : The script, without a `#!` line.

      # Type

      ```
      writeShellScriptBin :: String -> String -> Derivation
      ```

      # Examples

      ```nix
      (writeShellScriptBin "greet" "echo hello, $1").meta.mainProgram
      => "greet"
      ```
    */
    writeShellScriptBin =
      name: text:
      withText name text { meta.mainProgram = name; } (
        ''
          mkdir -p "$out/bin"
          script=$out/bin/$name
        ''
        + writeScriptTo
      );
  };
in
builders

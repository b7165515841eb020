[ ./system.nix ]

{ pkgs, lib, check }: [ ./home-environment.nix ]

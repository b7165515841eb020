{
  description = "A few packages";
  outputs = { self }: {
    lib = import ./lib // { nixosSystem = import ./nixos/lib/eval-config.nix; };
    legacyPackages.x86_64-linux = import ./. { };
  };
}

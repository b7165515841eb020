{ outputs = { self }: { modules = ./src/modules; }; }

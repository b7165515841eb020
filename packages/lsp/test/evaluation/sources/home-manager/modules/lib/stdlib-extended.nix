lib: lib // { hm.dag.entryAfter = after: data: { inherit after data; }; }

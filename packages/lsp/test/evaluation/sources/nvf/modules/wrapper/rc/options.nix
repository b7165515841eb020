{ lib, ... }: { options.vim.theme = lib.mkOption { }; }

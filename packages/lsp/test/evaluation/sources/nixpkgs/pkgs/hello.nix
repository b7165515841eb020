{
  stdenv,
  # Whether to greet in capitals.
  isLoud ? false,
}:
stdenv.mkDerivation {
  pname = "hello";
  version = "2.12";
  meta = {
    description = "Greets *everyone*";
    homepage = "https://example.org/hello";
    license = [ { fullName = "MIT License"; } "Custom" ];
  };
}

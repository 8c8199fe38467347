- id: aat-stamp
  name: aat stamp
  description: Puts a licence banner in each source file. Choose the banner in args or .aat-stamp.toml.
  entry: aat stamp
  language: node
  require_serial: true
- id: aat-stamp-check
  name: aat stamp --check
  description: Fails if a source file lacks the licence banner. Choose the banner in args or .aat-stamp.toml.
  entry: aat stamp --check
  language: node
  require_serial: true

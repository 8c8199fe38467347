defaults: &defaults
  mtu: 1500
hosts:
  edge:
    <<: *defaults
    address: 192.0.2.1
  core:
    <<: *defaults
    address: 192.0.2.2
    mtu: 9000

# yaml-language-server: $schema=../schema/request.schema.json
# One photon shared by three modes.
name: w-state
target:
  fock: {"1,0,0": 1, "0,1,0": 1, "0,0,1": 1}

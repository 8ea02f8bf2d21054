# yaml-language-server: $schema=../schema/request.schema.json
# The balanced state of 0 to 9 photons: 13,080 configurations on three detectors.
name: psi9-displaced
target:
  fock: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]

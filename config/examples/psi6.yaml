# yaml-language-server: $schema=../schema/request.schema.json
# The balanced superposition of 0, 2, 4 and 6 photons, on two detectors.
name: psi6
target:
  fock: {0: 1, 2: 1, 4: 1, 6: 1}
heraldingModes: 2

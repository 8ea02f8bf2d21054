# yaml-language-server: $schema=../schema/request.schema.json
# The balanced superposition of 1, 3, 5 and 7 photons, on two detectors.
name: psi7
target:
  fock: {1: 1, 3: 1, 5: 1, 7: 1}
heraldingModes: 2

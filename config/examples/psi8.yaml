# yaml-language-server: $schema=../schema/request.schema.json
# Four conditions on three detectors leave spare parameters, which a search optimises.
name: psi8
target:
  fock: {0: 1, 2: 1, 4: 1, 6: 1, 8: 1}
heraldingModes: 3
maxSqueezingDb: 10
repetitionRateHz: 1.0e6
wantedProbability: 0.99

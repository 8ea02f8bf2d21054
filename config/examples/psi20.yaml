# yaml-language-server: $schema=../schema/request.schema.json
# Four detectors. This searches within a budget; "exhaustive: true" would track every path.
name: psi20
target:
  fock: {0: 1, 2: 1, 4: 1, 6: 1, 8: 1, 10: 1, 12: 1, 14: 1, 16: 1, 18: 1, 20: 1}
heraldingModes: 4

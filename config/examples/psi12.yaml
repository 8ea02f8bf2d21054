# yaml-language-server: $schema=../schema/request.schema.json
# The largest even target that three detectors can set exactly: 3,660 configurations on six patterns.
name: psi12
target:
  fock: {0: 1, 2: 1, 4: 1, 6: 1, 8: 1, 10: 1, 12: 1}
heraldingModes: 3

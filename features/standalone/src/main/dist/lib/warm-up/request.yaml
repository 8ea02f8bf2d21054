# bin/herald designs these requests once, to record which classes a run loads.
target:
  fock: {0: 1, 2: 0.5i, 4: 1/sqrt(2), 6: 1}
maxSqueezingDb: 10
loss: {signalTransmission: 0.95}

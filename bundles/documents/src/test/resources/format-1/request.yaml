# Every key of format 1. The files in this folder never change: each later release must open them.
format: 1
name: sample
target:
  fock: {0: 3, 2: 4i}
  squeezing: 0.25
photons: 2
heraldingModes: 1
patterns: [[2]]
maxSqueezingDb: 9
minFidelity: 0.999
method: convex
loss: {signalTransmission: 0.95, heraldTransmission: 0.9}
layout: reck
hardware: profile.yaml
rankBy: fidelity
seed: 9007199254740993
effort: 0.5
exhaustive: true
timeLimitSeconds: 600
repetitionRateHz: 1e6
wantedProbability: 0.99
sweep: {maxSqueezingDb: {from: 6, to: 9, step: 1.5}}

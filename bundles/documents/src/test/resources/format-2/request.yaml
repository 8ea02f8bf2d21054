format: 2
name: displaced
target: {fock: {0: 0.6, 1: 0.8i}, squeezing: 0.25, displacement: [0.5, 0.2]}
maxPhotons: 3
displacements: true
maxSqueezingDb: 9
pinSqueezing: true

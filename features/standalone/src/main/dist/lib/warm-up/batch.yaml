# Enough paths for the solver to track them in batches.
target:
  fock: {0: 1, 2: 1, 4: 1, 6: 1, 8: 1, 10: 1, 12: 1}
patterns: [[4, 4, 4], [10, 2], [8, 2, 2]]

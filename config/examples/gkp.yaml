# yaml-language-server: $schema=../schema/request.schema.json
# The likeliest way to come within 90% of a GKP state by counting eight photons.
name: gkp
target:
  gkp: {logical: 0, db: 10}
photons: 8
heraldingModes: 3
minFidelity: 0.9
maxSqueezingDb: 12

# yaml-language-server: $schema=../schema/request.schema.json
# The likeliest way to come within 90% of the GKP magic state H.
name: gkp-magic
target:
  gkp: {logical: H, db: 7}
maxPhotons: 6
minFidelity: 0.9
maxSqueezingDb: 12

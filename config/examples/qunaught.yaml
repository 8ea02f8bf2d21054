# yaml-language-server: $schema=../schema/request.schema.json
# The superposition of up to six photons that is closest to the qunaught state.
name: qunaught
target:
  gkp: {logical: qunaught, db: 7}
photons: 6

# An invented three-mode chip with a displacer on each output. docs/hardware.md explains every key.
format: 2
name: chip3d
modes: 3
layout: clements
maxSqueezingDb: 10
losses: {signalTransmission: 0.96, heraldTransmission: 0.97, cellTransmission: 0.995}
detector: {efficiency: 0.98, darkCounts: 1.0e-6, resolution: 12}
noise: {phaseRadians: 0.005, squeezingDb: 0.05}
calibration:
  date: "2026-01-15"
  wavelengthNm: 1550
  pumpDac: {unit: milliwatts, fullScale: 250, bits: 16}
  heaterDac: {unit: volts, fullScale: 12, bits: 16}
  displacerDac: {unit: milliwatts, fullScale: 2, bits: 20}
  squeezers:
    - {channel: "LAB:PUMP:S0", rPerSqrtMilliwatt: 0.0881, maxMilliwatts: 200}
    - {channel: "LAB:PUMP:S1", rPerSqrtMilliwatt: 0.0902, maxMilliwatts: 200}
    - {channel: "LAB:PUMP:S2", rPerSqrtMilliwatt: 0.0869, maxMilliwatts: 200}
  cells:
    - column: 0
      mode: 0
      internal: {channel: "LAB:MESH:C0M0:INT", offsetRadians: 3.912, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}
      external: {channel: "LAB:MESH:C0M0:EXT", offsetRadians: 0.734, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}
    - column: 1
      mode: 1
      internal: {channel: "LAB:MESH:C1M1:INT", offsetRadians: 5.208, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}
      external: {channel: "LAB:MESH:C1M1:EXT", offsetRadians: 2.451, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}
    - column: 2
      mode: 0
      internal: {channel: "LAB:MESH:C2M0:INT", offsetRadians: 1.097, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}
      external: {channel: "LAB:MESH:C2M0:EXT", offsetRadians: 4.366, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}
  outputs:
    - {mode: 0, heater: {channel: "LAB:MESH:OUT0", offsetRadians: 2.873, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}}
  displacers:
    - mode: 0
      channel: "LAB:BEAM0:POWER"
      amplitudePerSqrtMilliwatt: 3.1
      maxMilliwatts: 2
      heater: {channel: "LAB:BEAM0:PHASE", offsetRadians: 0.412, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}
    - mode: 1
      channel: "LAB:BEAM1:POWER"
      amplitudePerSqrtMilliwatt: 2.9
      maxMilliwatts: 2
      heater: {channel: "LAB:BEAM1:PHASE", offsetRadians: 5.63, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}
    - mode: 2
      channel: "LAB:BEAM2:POWER"
      amplitudePerSqrtMilliwatt: 3.0
      maxMilliwatts: 2
      heater: {channel: "LAB:BEAM2:PHASE", offsetRadians: 3.185, radiansPerWatt: 52, resistanceOhms: 485, maxVolts: 10}

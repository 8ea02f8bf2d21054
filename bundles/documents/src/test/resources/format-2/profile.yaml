format: 2
name: displacing
modes: 2
maxSqueezingDb: 10
losses: {signalTransmission: 0.95, cellTransmission: 0.99, inputTransmissions: [0.98, 0.97], outputTransmissions: [1, 0.9]}
detector: {efficiency: 0.96, darkCounts: 1.0e-5, resolution: 4}
calibration:
  pumpDac: {unit: milliwatts, fullScale: 250, bits: 16}
  heaterDac: {unit: volts, fullScale: 12, bits: 16}
  displacerDac: {unit: milliwatts, fullScale: 2, bits: 16}
  squeezers:
    - {channel: "P:0", rPerSqrtMilliwatt: 0.09, maxMilliwatts: 200}
    - {channel: "P:1", rPerSqrtMilliwatt: 0.085, maxMilliwatts: 210}
  cells:
    - column: 0
      mode: 0
      internal: {channel: "H:I", offsetRadians: 1.5, radiansPerWatt: 52, resistanceOhms: 480}
      external: {channel: "H:E", offsetRadians: 2.5, radiansPerWatt: 53, resistanceOhms: 490}
  outputs:
    - {mode: 0, heater: {channel: "H:O", offsetRadians: 0.5, radiansPerWatt: 51, resistanceOhms: 470}}
  displacers:
    - mode: 1
      channel: "D:1"
      amplitudePerSqrtMilliwatt: 2.5
      maxMilliwatts: 1.5
      heater: {channel: "H:D", offsetRadians: 0.25, radiansPerWatt: 50, resistanceOhms: 475}

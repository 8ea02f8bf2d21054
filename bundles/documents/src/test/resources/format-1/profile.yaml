format: 1
name: pair
modes: 2
layout: reck
maxSqueezingDb: 10
losses: {signalTransmission: 0.95, heraldTransmission: 0.96, detectorEfficiency: 0.98}
noise: {phaseRadians: 0.005, squeezingDb: 0.05}
calibration:
  date: 2026-01-15
  wavelengthNm: 1550
  temperatureCelsius: 25
  pumpDac: {unit: milliwatts, fullScale: 250, bits: 16}
  heaterDac: {unit: volts, fullScale: 12, bits: 14}
  maxTotalWatts: 0.6
  squeezers:
    - {channel: "P:0", rPerSqrtMilliwatt: 0.09, maxMilliwatts: 200, phaseRadians: 0.1}
    - {channel: "P:1", rPerSqrtMilliwatt: 0.085, maxMilliwatts: 210}
  cells:
    - column: 0
      mode: 0
      internal: {channel: "H:I", offsetRadians: 1.5, radiansPerWatt: 52, resistanceOhms: 480, ohmsPerSquareAmpere: 35000, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
      external: {channel: "H:E", offsetRadians: 2.5, radiansPerWatt: -53, resistanceOhms: 490}
  outputs:
    - mode: 0
      heater: {channel: "H:O", offsetRadians: 0.5, radiansPerWatt: 51, resistanceOhms: 470}
  crosstalk:
    - {from: "H:I", to: "H:E", radiansPerWatt: 1.25}

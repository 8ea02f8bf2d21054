# An invented four-mode chip with figures typical of silicon nitride. Copy it and enter your own calibration:
# docs/hardware.md explains every key.
format: 1
name: chip4
modes: 4
layout: clements
maxSqueezingDb: 10
losses: {signalTransmission: 0.95, heraldTransmission: 0.96, detectorEfficiency: 0.98}
noise: {phaseRadians: 0.005, squeezingDb: 0.05}

calibration:
  date: "2026-01-15"
  wavelengthNm: 1550
  temperatureCelsius: 25
  pumpDac: {unit: milliwatts, fullScale: 250, bits: 16}
  heaterDac: {unit: volts, fullScale: 12, bits: 16}
  maxTotalWatts: 1.6

  squeezers:
    - {channel: "LAB:PUMP:S0", rPerSqrtMilliwatt: 0.0876, maxMilliwatts: 200}
    - {channel: "LAB:PUMP:S1", rPerSqrtMilliwatt: 0.0877, maxMilliwatts: 200}
    - {channel: "LAB:PUMP:S2", rPerSqrtMilliwatt: 0.0913, maxMilliwatts: 200}
    - {channel: "LAB:PUMP:S3", rPerSqrtMilliwatt: 0.0854, maxMilliwatts: 200}

  cells:
    - column: 0
      mode: 0
      internal: {channel: "LAB:MESH:C0M0:INT", offsetRadians: 4.647, radiansPerWatt: 52.4, resistanceOhms: 478.6, ohmsPerSquareAmpere: 35300, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
      external: {channel: "LAB:MESH:C0M0:EXT", offsetRadians: 4.076, radiansPerWatt: 53.0, resistanceOhms: 484.8, ohmsPerSquareAmpere: 39400, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
    - column: 0
      mode: 2
      internal: {channel: "LAB:MESH:C0M2:INT", offsetRadians: 2.946, radiansPerWatt: 52.1, resistanceOhms: 495.0, ohmsPerSquareAmpere: 39700, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
      external: {channel: "LAB:MESH:C0M2:EXT", offsetRadians: 1.361, radiansPerWatt: 51.9, resistanceOhms: 475.1, ohmsPerSquareAmpere: 44400, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
    - column: 1
      mode: 1
      internal: {channel: "LAB:MESH:C1M1:INT", offsetRadians: 4.809, radiansPerWatt: 53.9, resistanceOhms: 498.1, ohmsPerSquareAmpere: 41800, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
      external: {channel: "LAB:MESH:C1M1:EXT", offsetRadians: 0.796, radiansPerWatt: 54.1, resistanceOhms: 504.3, ohmsPerSquareAmpere: 40000, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
    - column: 2
      mode: 0
      internal: {channel: "LAB:MESH:C2M0:INT", offsetRadians: 1.315, radiansPerWatt: 53.2, resistanceOhms: 513.3, ohmsPerSquareAmpere: 41100, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
      external: {channel: "LAB:MESH:C2M0:EXT", offsetRadians: 6.038, radiansPerWatt: 50.8, resistanceOhms: 462.5, ohmsPerSquareAmpere: 39300, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
    - column: 2
      mode: 2
      internal: {channel: "LAB:MESH:C2M2:INT", offsetRadians: 1.286, radiansPerWatt: 54.9, resistanceOhms: 473.3, ohmsPerSquareAmpere: 44100, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
      external: {channel: "LAB:MESH:C2M2:EXT", offsetRadians: 1.876, radiansPerWatt: 51.1, resistanceOhms: 475.4, ohmsPerSquareAmpere: 40900, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
    - column: 3
      mode: 1
      internal: {channel: "LAB:MESH:C3M1:INT", offsetRadians: 0.915, radiansPerWatt: 53.6, resistanceOhms: 484.0, ohmsPerSquareAmpere: 39900, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
      external: {channel: "LAB:MESH:C3M1:EXT", offsetRadians: 4.257, radiansPerWatt: 51.9, resistanceOhms: 474.6, ohmsPerSquareAmpere: 41500, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}

  outputs:
    - mode: 0
      heater: {channel: "LAB:MESH:OUT0", offsetRadians: 5.140, radiansPerWatt: 50.3, resistanceOhms: 481.3, ohmsPerSquareAmpere: 36900, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
    - mode: 1
      heater: {channel: "LAB:MESH:OUT1", offsetRadians: 0.358, radiansPerWatt: 52.4, resistanceOhms: 482.5, ohmsPerSquareAmpere: 39900, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
    - mode: 2
      heater: {channel: "LAB:MESH:OUT2", offsetRadians: 4.709, radiansPerWatt: 52.2, resistanceOhms: 478.1, ohmsPerSquareAmpere: 40400, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}
    - mode: 3
      heater: {channel: "LAB:MESH:OUT3", offsetRadians: 3.633, radiansPerWatt: 50.1, resistanceOhms: 483.7, ohmsPerSquareAmpere: 40000, maxVolts: 10, maxMilliamperes: 22, maxWatts: 0.2}

  crosstalk:
    - {from: "LAB:MESH:C0M0:INT", to: "LAB:MESH:C0M0:EXT", radiansPerWatt: 1.22}
    - {from: "LAB:MESH:C0M0:EXT", to: "LAB:MESH:C0M0:INT", radiansPerWatt: 1.35}
    - {from: "LAB:MESH:C0M2:INT", to: "LAB:MESH:C0M2:EXT", radiansPerWatt: 1.16}
    - {from: "LAB:MESH:C0M2:EXT", to: "LAB:MESH:C0M2:INT", radiansPerWatt: 1.27}
    - {from: "LAB:MESH:C1M1:INT", to: "LAB:MESH:C1M1:EXT", radiansPerWatt: 1.34}
    - {from: "LAB:MESH:C1M1:EXT", to: "LAB:MESH:C1M1:INT", radiansPerWatt: 0.99}
    - {from: "LAB:MESH:C2M0:INT", to: "LAB:MESH:C2M0:EXT", radiansPerWatt: 1.04}
    - {from: "LAB:MESH:C2M0:EXT", to: "LAB:MESH:C2M0:INT", radiansPerWatt: 1.19}
    - {from: "LAB:MESH:C2M2:INT", to: "LAB:MESH:C2M2:EXT", radiansPerWatt: 0.91}
    - {from: "LAB:MESH:C2M2:EXT", to: "LAB:MESH:C2M2:INT", radiansPerWatt: 1.07}
    - {from: "LAB:MESH:C3M1:INT", to: "LAB:MESH:C3M1:EXT", radiansPerWatt: 1.24}
    - {from: "LAB:MESH:C3M1:EXT", to: "LAB:MESH:C3M1:INT", radiansPerWatt: 1.21}
    - {from: "LAB:MESH:C0M0:INT", to: "LAB:MESH:C0M2:INT", radiansPerWatt: 0.53}
    - {from: "LAB:MESH:C0M2:INT", to: "LAB:MESH:C0M0:INT", radiansPerWatt: 0.41}
    - {from: "LAB:MESH:C2M0:INT", to: "LAB:MESH:C2M2:INT", radiansPerWatt: 0.62}
    - {from: "LAB:MESH:C2M2:INT", to: "LAB:MESH:C2M0:INT", radiansPerWatt: 0.53}
    - {from: "LAB:MESH:OUT0", to: "LAB:MESH:OUT1", radiansPerWatt: 1.72}
    - {from: "LAB:MESH:OUT1", to: "LAB:MESH:OUT0", radiansPerWatt: 1.68}
    - {from: "LAB:MESH:OUT1", to: "LAB:MESH:OUT2", radiansPerWatt: 1.33}
    - {from: "LAB:MESH:OUT2", to: "LAB:MESH:OUT1", radiansPerWatt: 1.37}
    - {from: "LAB:MESH:OUT2", to: "LAB:MESH:OUT3", radiansPerWatt: 1.41}
    - {from: "LAB:MESH:OUT3", to: "LAB:MESH:OUT2", radiansPerWatt: 1.91}

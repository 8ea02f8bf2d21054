package org.herald.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.herald.api.Complex;
import org.herald.api.hardware.CellPhases;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Imperfections;
import org.herald.api.hardware.MeshLoss;
import org.herald.api.hardware.Noise;
import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;

/**
 * Squeezers, a mesh and displacements, in the one form that serves designs, chips and their noisy copies. Phases are in
 * radians.
 *
 * @param squeezing r of each input; noise may make it negative
 * @param displacements one for each output, or none
 * @param loss all that is lost before the displacements
 */
record Circuit(
        List<Double> squeezing,
        List<Double> inputPhases,
        List<Splitter> splitters,
        List<Double> outputPhases,
        List<Complex> displacements,
        MeshLoss loss) {
    /** A mesh element with any angles, times e^{i·commonPhase}. */
    record Splitter(int mode, double theta, double phi, double commonPhase) {
        /** A Mach-Zehnder cell with the phases (π, π) is the identity. */
        static Splitter of(CellPhases cell) {
            return new Splitter(cell.mode(), 0, 0, 0).shifted(cell.internal() - Math.PI, cell.external() - Math.PI);
        }

        /** This element, built as a Mach-Zehnder cell, after its two phases have moved. */
        Splitter shifted(double internal, double external) {
            return new Splitter(mode, theta - internal / 2, phi + external, commonPhase + internal / 2);
        }
    }

    static Circuit of(Setup setup, Imperfections imperfections) {
        List<Splitter> splitters = new ArrayList<>();
        for (MeshElement element : setup.mesh().elements()) {
            splitters.add(new Splitter(element.mode(), element.theta(), element.phi(), 0));
        }
        return new Circuit(
                strengths(setup.squeezers()),
                Collections.nCopies(setup.modes(), 0.0),
                splitters,
                setup.mesh().outputPhases(),
                setup.displacements(),
                imperfections.along(setup.mesh()));
    }

    static Circuit of(ChipState chip, Loss loss) {
        Double[] kept = new Double[chip.modes()];
        Arrays.setAll(kept, mode -> chip.squeezers().get(mode).r() == 0 ? 1 : loss.inputTransmission(mode));
        List<Double> upper = new ArrayList<>();
        List<Double> lower = new ArrayList<>();
        for (CellPhases cell : chip.cells()) {
            upper.add(kept[cell.mode()] * loss.cellTransmission());
            lower.add(kept[cell.mode() + 1] * loss.cellTransmission());
            Arrays.fill(kept, cell.mode(), cell.mode() + 2, 1.0);
        }
        return new Circuit(
                strengths(chip.squeezers()),
                chip.inputPhases(),
                chip.cells().stream().map(Splitter::of).toList(),
                chip.outputPhases(),
                chip.displacements(),
                new MeshLoss(upper, lower, List.of(kept)));
    }

    private static List<Double> strengths(List<Squeezer> squeezers) {
        List<Double> strengths = new ArrayList<>();
        for (Squeezer squeezer : squeezers) {
            strengths.add(squeezer.r());
        }
        return strengths;
    }

    int modes() {
        return squeezing.size();
    }

    /** @param random a generator whose algorithm is specified, so that a seed means the same on every Java */
    Circuit disturbed(Noise noise, Random random) {
        double spreadOfR = Squeezer.ofDecibels(noise.squeezingDb()).r();
        DoubleSupplier phaseError = () -> noise.phaseRadians() * random.nextGaussian();
        return new Circuit(
                squeezing.stream()
                        .map(r -> r == 0 ? r : r + spreadOfR * random.nextGaussian())
                        .toList(),
                inputPhases,
                splitters.stream()
                        .map(each -> each.shifted(phaseError.getAsDouble(), phaseError.getAsDouble()))
                        .toList(),
                outputPhases.stream()
                        .map(phase -> phase + phaseError.getAsDouble())
                        .toList(),
                displacements.stream()
                        .map(alpha -> alpha.isZero() ? alpha : alpha.times(Complex.polar(1, phaseError.getAsDouble())))
                        .toList(),
                loss);
    }

    /** The outputs, followed by modes that hold the light lost on the way. */
    GaussianState state() {
        int[] pumped = IntStream.range(0, modes())
                .filter(input -> squeezing.get(input) != 0)
                .toArray();
        List<Complex[]> fields = propagate(pumped);
        Complex[][] a = new Complex[fields.size()][fields.size()];
        Complex[] none = new Complex[fields.size()];
        Arrays.fill(none, Complex.ZERO);
        Arrays.setAll(a, row -> none.clone());
        double logVacuumProbability = 0;
        for (int source = 0; source < pumped.length; source++) {
            double r = squeezing.get(pumped[source]);
            double tanh = Math.tanh(r);
            logVacuumProbability -= Math.log(Math.cosh(r));
            for (int i = 0; i < a.length; i++) {
                for (int j = 0; j < a.length; j++) {
                    a[i][j] = a[i][j].plus(
                            fields.get(i)[source].times(fields.get(j)[source]).times(tanh));
                }
            }
        }
        GaussianState state = new GaussianState(a, none, logVacuumProbability);
        for (int mode = 0; mode < displacements.size(); mode++) {
            state = state.displaced(mode, displacements.get(mode));
        }
        return state;
    }

    /** For each output, and then each mode of lost light, the field that arrives from each pumped input. */
    private List<Complex[]> propagate(int[] pumped) {
        Complex[][] fields = new Complex[modes()][pumped.length];
        for (int mode = 0; mode < modes(); mode++) {
            for (int source = 0; source < pumped.length; source++) {
                fields[mode][source] = pumped[source] == mode ? Complex.polar(1, inputPhases.get(mode)) : Complex.ZERO;
            }
        }
        List<Complex[]> lost = new ArrayList<>();
        for (int at = 0; at < splitters.size(); at++) {
            Splitter splitter = splitters.get(at);
            Complex[] upper =
                    pass(fields[splitter.mode], loss.upper().get(at), splitter.phi + splitter.commonPhase, lost);
            Complex[] lower = pass(fields[splitter.mode + 1], loss.lower().get(at), splitter.commonPhase, lost);
            double cos = Math.cos(splitter.theta);
            double sin = Math.sin(splitter.theta);
            Arrays.setAll(fields[splitter.mode], i -> upper[i].times(cos).minus(lower[i].times(sin)));
            Arrays.setAll(fields[splitter.mode + 1], i -> upper[i].times(sin).plus(lower[i].times(cos)));
        }
        List<Complex[]> outputs = new ArrayList<>();
        for (int mode = 0; mode < modes(); mode++) {
            outputs.add(pass(fields[mode], loss.outputs().get(mode), outputPhases.get(mode), lost));
        }
        // Beam splitters gather the lost light in no more modes than there are sources.
        outputs.addAll(Arrays.asList(CoreForm.triangular(lost.toArray(Complex[][]::new), pumped.length)));
        return outputs;
    }

    /** A field after a loss and a phase shift. What it loses is added to the list. */
    private static Complex[] pass(Complex[] field, double transmission, double phase, List<Complex[]> lost) {
        if (transmission < 1) {
            lost.add(scaled(field, Complex.of(Math.sqrt(1 - transmission))));
        }
        return scaled(field, Complex.polar(Math.sqrt(transmission), phase));
    }

    private static Complex[] scaled(Complex[] field, Complex factor) {
        Complex[] result = new Complex[field.length];
        Arrays.setAll(result, i -> field[i].times(factor));
        return result;
    }
}

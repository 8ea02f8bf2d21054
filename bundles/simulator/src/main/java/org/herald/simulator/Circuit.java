package org.herald.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.herald.api.Complex;
import org.herald.api.hardware.CellPhases;
import org.herald.api.hardware.ChipState;
import org.herald.api.hardware.Noise;
import org.herald.api.optics.MeshElement;
import org.herald.api.optics.Setup;
import org.herald.api.optics.Squeezer;

/**
 * Squeezers and a mesh, in the one form that serves designs, chips and their noisy copies. Phases are in radians.
 *
 * @param squeezing r of each input; noise may make it negative
 */
record Circuit(List<Double> squeezing, List<Double> inputPhases, List<Splitter> splitters, List<Double> outputPhases) {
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

    static Circuit of(Setup setup) {
        List<Splitter> splitters = new ArrayList<>();
        for (MeshElement element : setup.mesh().elements()) {
            splitters.add(new Splitter(element.mode(), element.theta(), element.phi(), 0));
        }
        return new Circuit(
                strengths(setup.squeezers()),
                Collections.nCopies(setup.modes(), 0.0),
                splitters,
                setup.mesh().outputPhases());
    }

    static Circuit of(ChipState chip) {
        return new Circuit(
                strengths(chip.squeezers()),
                chip.inputPhases(),
                chip.cells().stream().map(Splitter::of).toList(),
                chip.outputPhases());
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
                        .toList());
    }

    GaussianState state() {
        Complex[][] a = new Complex[modes()][modes()];
        for (Complex[] row : a) {
            Arrays.fill(row, Complex.ZERO);
        }
        double vacuumProbability = 1;
        for (int input = 0; input < modes(); input++) {
            double r = squeezing.get(input);
            if (r != 0) {
                addOuterProduct(a, propagate(input), Math.tanh(r));
                vacuumProbability /= Math.cosh(r);
            }
        }
        return new GaussianState(a, vacuumProbability);
    }

    private static void addOuterProduct(Complex[][] a, Complex[] field, double weight) {
        for (int i = 0; i < field.length; i++) {
            for (int j = 0; j < field.length; j++) {
                a[i][j] = a[i][j].plus(field[i].times(field[j]).times(weight));
            }
        }
    }

    /** The field at the outputs when light enters one input. */
    private Complex[] propagate(int input) {
        Complex[] field = new Complex[modes()];
        Arrays.fill(field, Complex.ZERO);
        field[input] = Complex.polar(1, inputPhases.get(input));
        for (Splitter splitter : splitters) {
            Complex upper = field[splitter.mode].times(Complex.polar(1, splitter.phi + splitter.commonPhase));
            Complex lower = field[splitter.mode + 1].times(Complex.polar(1, splitter.commonPhase));
            double cos = Math.cos(splitter.theta);
            double sin = Math.sin(splitter.theta);
            field[splitter.mode] = upper.times(cos).minus(lower.times(sin));
            field[splitter.mode + 1] = upper.times(sin).plus(lower.times(cos));
        }
        for (int mode = 0; mode < field.length; mode++) {
            field[mode] = field[mode].times(Complex.polar(1, outputPhases.get(mode)));
        }
        return field;
    }
}

package org.herald.optimizer.lossy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.herald.api.Complex;
import org.herald.api.optics.FockState;
import org.herald.api.optics.Occupation;

/** The fidelity F. Its defect is the distance √(−ln F), which keeps its slope however close F is to 1. */
final class FidelityModel extends FigureModel {
    /** In −ln F. It rounds off the distance's tip, where rounding could take the root of a negative number. */
    private static final double TIP = 1e-12;

    private final FockState target;
    private final Map<Occupation, Complex> bra = new TreeMap<>();

    FidelityModel(FockState target, double tolerance) {
        this.target = target;
        List<Occupation> falling = new ArrayList<>(target.amplitudes().keySet());
        falling.sort(Comparator.comparingInt(Occupation::total).reversed());
        double tail = 0;
        for (Occupation photons : falling) {
            Complex amplitude = target.amplitudes().getOrDefault(photons, Complex.ZERO);
            tail += amplitude.absSquared();
            if (tail > tolerance) {
                bra.put(photons, amplitude.conjugate());
            }
        }
    }

    @Override
    public double defectOf(double figure) {
        return Math.sqrt(TIP - Math.log(figure));
    }

    @Override
    public double figureOf(double defect) {
        return Math.exp(TIP - defect * defect);
    }

    @Override
    public int rotations() {
        double mean = target.displacement().absSquared() + Math.pow(Math.sinh(target.squeezing()), 2);
        for (Map.Entry<Occupation, Complex> term : bra.entrySet()) {
            mean += term.getKey().total() * term.getValue().absSquared() * Math.cosh(2 * target.squeezing());
        }
        return 4 * (int) Math.min(32, 3 + Math.ceil(1.5 * mean));
    }

    @Override
    List<Observable> observables() {
        return List.of(new Observable(bra, bra, Complex.ZERO));
    }

    @Override
    double defect(double[] means, double[] slopes) {
        double defect = defectOf(means[0]);
        slopes[0] = -1 / (2 * defect * means[0]);
        slopes[1] = 0;
        return defect;
    }

    @Override
    boolean isProjecting() {
        return true;
    }

    @Override
    double squeezing() {
        return target.squeezing();
    }

    @Override
    Complex displacement() {
        return target.displacement();
    }
}

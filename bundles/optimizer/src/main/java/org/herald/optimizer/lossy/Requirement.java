package org.herald.optimizer.lossy;

/** What is held to a bound while the other of probability and quality is optimised. */
public sealed interface Requirement {
    /** A defect's weight against ln p, which gives the constraints multipliers of order 1. */
    double DEFECT_WEIGHT = 10;

    /** What is maximised. */
    double objective(TrialCircuit trial);

    /** By how much the bound is missed, on the objective's scale; 0 or less where it is met. */
    double shortfall(TrialCircuit trial);

    /** This requirement with its bound moved inwards, on the objective's scale. */
    Requirement tightened(double margin);

    /** Every accepted pattern's defect is at most this, and their probability is maximised. */
    record Floor(double defect) implements Requirement {
        @Override
        public double objective(TrialCircuit trial) {
            return Math.log(trial.probability());
        }

        @Override
        public double shortfall(TrialCircuit trial) {
            return DEFECT_WEIGHT * (trial.defect() - defect);
        }

        @Override
        public Requirement tightened(double margin) {
            return new Floor(defect - margin / DEFECT_WEIGHT);
        }
    }

    /** The accepted patterns have at least this probability together, and their worst defect is minimised. */
    record Rate(double probability) implements Requirement {
        @Override
        public double objective(TrialCircuit trial) {
            return -DEFECT_WEIGHT * trial.defect();
        }

        @Override
        public double shortfall(TrialCircuit trial) {
            return Math.log(probability / trial.probability());
        }

        @Override
        public Requirement tightened(double margin) {
            return new Rate(probability * Math.exp(margin));
        }
    }
}

"""Runs against the real server that HERALD_URL, HERALD_TOKEN and HERALD_WRITE_TOKEN name. mvn verify starts one."""

import contextlib
import html
import io
import json
import math
import os
import pickle
import signal
import unittest
import warnings

import numpy
import qutip

import herald

SLOW = {"target": [1, 0, 1, 0, 1, 0, 1, 0, 1], "effort": 1000}


def amplitudes(result):
    return {key: complex(*value) for key, value in result["target"]["fock"].items()}


class ClientTest(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("ignore")
        self.client = herald.Client()

    def test_one_photon_comes_one_shot_in_four(self):
        for target in ([0, 1], {1: 1}, numpy.array([0, 1, 0, 0]), numpy.array([[0], [1j]]), qutip.basis(30, 1)):
            result = herald.design(target)
            self.assertAlmostEqual(0.25, result.probability, places=9)
            self.assertEqual(((1,), "global"), (result.pattern, result.optimality))

    def test_complex_amplitudes_arrive_whole(self):
        ket = (qutip.basis(9, 0) + (0.3 - 1e-7j) * qutip.basis(9, 2)).unit()
        for target in (ket, ket.full(), list(ket.full().ravel()), {"fock": ket}):
            got = amplitudes(self.client.design(target, max_squeezing_db=numpy.float32(9)))
            self.assertAlmostEqual(0.3 - 1e-7j, got["2"] / got["0"], places=14)

    def test_each_axis_is_a_mode_in_order(self):
        ket = qutip.tensor(qutip.basis(2, 1), qutip.basis(3, 0)) + 2 * qutip.tensor(qutip.basis(2, 0), qutip.basis(3, 1))
        for target in (ket, ket.full().reshape(2, 3), {(1, 0): 1, (0, 1): 2}):
            got = amplitudes(self.client.design(target, effort=0.1))
            self.assertAlmostEqual(2, got["0,1"] / got["1,0"])

    def test_what_is_no_ket_is_refused(self):
        mixed = qutip.thermal_dm(4, 0.3)
        for target in (mixed, mixed.full(), qutip.basis(3, 1).dag(), [1, math.nan], 3, "state.npy"):
            with self.assertRaises(herald.BadInput):
                self.client.design(target)

    def test_a_displaced_design_under_loss_keeps_its_keys(self):
        result = self.client.design([1, 0.5j], displacement=0.2j, loss={"heraldTransmission": 0.9}, effort=0.1)
        self.assertEqual([0, 0.2], result["target"]["displacement"])
        self.assertIn("displacements", result["best"]["setup"])
        forecast = self.client.simulate(result)
        self.assertAlmostEqual(result["best"]["withLoss"]["fidelity"], forecast["withLoss"]["fidelity"])

    def test_errors_have_their_own_types(self):
        with self.assertRaisesRegex(herald.BadInput, "maxSqueezingDb"):
            self.client.design([0, 1], max_squeezing_bd=3)
        with self.assertRaises(herald.Unreachable):
            self.client.design([0, 0, 1], squeezing=1, max_squeezing_db=3)
        with self.assertRaises(herald.NotAllowed):
            herald.Client(token="wrong").status()

    def test_a_notebook_shows_the_report_and_nothing_saves_the_token(self):
        result = self.client.design([1, 0, 1], name='"><script>')
        page = result._repr_html_()
        self.assertNotIn("<script", page)
        self.assertIn("<!doctype html", html.unescape(page).lower())
        self.assertIn("MeasureFock", self.client.export(json.loads(json.dumps(result)), "blackbird"))
        self.assertNotIn(os.environ["HERALD_TOKEN"].encode(), pickle.dumps(result))

    def test_a_sweep(self):
        sweep = self.client.sweep([0, 1], sweep={"max_squeezing_db": numpy.array([3.0, 6.0])})
        for decibels, result in sweep.points:
            share = math.tanh(decibels * math.log(10) / 20) ** 2
            self.assertAlmostEqual(share * (1 - share), result.probability)
        self.assertIn("<iframe", sweep._repr_html_())

    def test_only_the_write_token_writes(self):
        result = self.client.design([1, 0, 1], hardware="chip4")
        self.assertEqual("checked", self.client.apply(result)["outcome"])
        with self.assertRaises(herald.NotAllowed):
            self.client.apply(result, "simulated", write=True)
        writer = herald.Client(token=os.environ["HERALD_WRITE_TOKEN"])
        self.assertEqual("applied", writer.apply(result, "simulated", write=True)["outcome"])

    def test_ctrl_c_stops_the_job_and_keeps_its_best_design(self):
        signal.signal(signal.SIGINT, signal.default_int_handler)

        def press(progress):
            if progress.done > 0:
                os.kill(os.getpid(), signal.SIGINT)

        with self.assertRaises(KeyboardInterrupt) as caught, contextlib.redirect_stderr(io.StringIO()):
            self.client.design(**SLOW, progress=press)
        job = self.client.job(caught.exception.job.id)
        self.assertTrue(job.state["stopped"])
        self.assertEqual("best-found", job.result()["best"]["optimality"])

    def test_progress_shows_on_standard_error(self):
        with contextlib.redirect_stderr(io.StringIO()) as shown, contextlib.suppress(herald.Unreachable):
            self.client.design(**SLOW, time_limit_seconds=2)
        self.assertRegex(shown.getvalue(), r"herald: .+ of [\d,]+")

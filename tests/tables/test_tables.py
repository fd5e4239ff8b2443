"""What has to hold in each table, whatever its figures."""

import math
from itertools import pairwise

import pytest

from sizing.catalogue.table import rows
from tasks import ROOT

TABLES = sorted(path.stem for path in (ROOT / "tables").glob("*.csv") if path.stem != "sources")


def column(table, name, **where):
    return [row[name] for row in rows(table) if all(row.words[key] == str(word) for key, word in where.items())]


def rises(figures, strictly=True):
    return len(figures) > 1 and all(a < b if strictly else a <= b for a, b in pairwise(figures))


def ranges_join(table):
    return column(table, "over_mm")[1:] == column(table, "to_mm")[:-1] and rises(column(table, "to_mm"))


@pytest.mark.parametrize("table", TABLES)
def test_a_table_has_its_source_its_basis_and_its_test(table):
    (source,) = (row.words for row in rows("sources") if row.words["table"] == table)
    assert source["source"]
    for row in rows(table):
        bases = {word for name, word in row.words.items() if name.endswith("basis")}
        assert bases and bases <= {"two-sources", "one-source", "formula", "recalled", "estimated"}
    assert f"test_{table}" in globals()


def test_chain_sizes():
    for row in rows("chain_sizes"):
        assert row["pin_mm"] < row["roller_mm"] < row["plate_height_mm"] < row["pitch_mm"]
        assert row["inner_width_mm"] < row["strand_pitch_mm"]
        # The number in the designation is the pitch in sixteenths of an inch.
        assert row["pitch_mm"] == pytest.approx(int(row.words["size"][:2]) * 25.4 / 16, rel=0.01)
    assert rises(column("chain_sizes", "pitch_mm", series="A")) and rises(column("chain_sizes", "pitch_mm", series="B"))


def test_chain_strengths():
    for size in rows("chain_sizes"):
        one, *several = (row for row in rows("chain_strengths") if row.words["size"] == size.words["size"])
        for count, row in zip((2, 3), several, strict=True):
            assert row["strands"] == count
            assert row["joint_area_mm2"] == pytest.approx(count * one["joint_area_mm2"], rel=0.02)
            assert row["mass_kg_m"] == pytest.approx(count * one["mass_kg_m"], rel=0.06)
            assert 0.83 * count <= row["breaking_load_kN"] / one["breaking_load_kN"] <= 1.01 * count
            longer = (count - 1) * size["strand_pitch_mm"]
            assert row["pin_length_mm"] == pytest.approx(one["pin_length_mm"] + longer, rel=0.01)


def test_chain_ratings():
    b_series = [row.words["size"] for row in rows("chain_sizes") if row.words["series"] == "B"]
    assert [row.words["size"] for row in rows("chain_ratings")] == b_series
    assert all(0.003 < k < 0.005 for k in column("chain_ratings", "k_plate"))
    assert rises(column("chain_ratings", "k_roller")[::-1], strictly=False)


def test_chain_strand_factors():
    factors = column("chain_strand_factors", "factor")
    assert factors[0] == 1 and rises(factors) and all(factor <= n for n, factor in enumerate(factors, 1))


def test_chain_joint_pressures():
    table = "chain_joint_pressures"
    for teeth in range(11, 26, 2):
        assert rises(column(table, "speed_m_s", teeth=teeth)) and rises(
            column(table, "pressure_MPa", teeth=teeth)[::-1]
        )
    for speed in {row.words["speed_m_s"] for row in rows(table)}:
        assert rises(column(table, "pressure_MPa", speed_m_s=speed), strictly=False)


def test_chain_ratio_factors():
    assert rises(column("chain_ratio_factors", "ratio")) and rises(column("chain_ratio_factors", "load_factor")[::-1])
    assert column("chain_ratio_factors", "load_factor", ratio=3) == [1]


def test_chain_distance_factors():
    assert rises(column("chain_distance_factors", "pitches")) and rises(column("chain_distance_factors", "factor"))
    assert column("chain_distance_factors", "factor", pitches=40) == [1]


def test_chain_lubrication_factors():
    factors = column("chain_lubrication_factors", "factor")
    assert factors[0] == 1 and rises([0, *factors[::-1]])


def test_sprocket_sides():
    assert ranges_join("sprocket_sides")
    assert column("sprocket_sides", "to_mm")[-1] >= max(column("chain_sizes", "pitch_mm"))
    for row in rows("sprocket_sides"):
        assert row["width_multiple"] < row["width_single"] < 1 and row["fillet_min_mm"] < row["fillet_max_mm"]


def test_keys_din():
    assert ranges_join("keys_din") and rises(column("keys_din", "width_mm"))
    for row in rows("keys_din"):
        assert 0.15 < row["shaft_depth_mm"] + row["hub_depth_mm"] - row["height_mm"] < 0.55
        assert row["width_mm"] < row["shortest_mm"] <= 1.5 * row["over_mm"]
        assert {row["shortest_mm"], row["longest_mm"]} <= set(column("key_lengths", "length_mm"))


def test_keys_jus():
    assert ranges_join("keys_jus")
    for row in rows("keys_jus"):
        (din,) = (other for other in rows("keys_din") if other["over_mm"] == row["over_mm"])
        assert (row["width_mm"], row["height_mm"]) == (din["width_mm"], din["height_mm"])
        assert row["shaft_depth_mm"] == pytest.approx(din["shaft_depth_mm"], abs=0.5)


def test_key_lengths():
    assert all(1.05 < b / a < 1.34 for a, b in pairwise(column("key_lengths", "length_mm")))


def test_hub_pressures():
    assert 45 <= column("hub_pressures", "pressure_MPa", material="cast iron")[0] <= 65
    assert rises(column("hub_pressures", "pressure_MPa"))


def test_shaft_diameters():
    assert all(1 < b / a < 1.17 for a, b in pairwise(column("shaft_diameters", "diameter_mm")))


def test_steels():
    steels = {row.words["jus"]: row for row in rows("steels")}
    assert len(steels) == len(rows("steels"))
    for row in steels.values():
        stand_in = steels[row.words["endurance_row"]]
        assert row["yield_MPa"] < row["tensile_MPa"]
        assert stand_in["tensile_MPa"] <= row["tensile_MPa"] and stand_in.words["group"] == row.words["group"]
        assert column("steel_endurance", "torsion_pulsating_min_MPa", jus=row.words["endurance_row"])


def test_steel_endurance():
    for row in rows("steel_endurance"):
        for stress in ("tension", "bending", "torsion"):
            for end in ("min", "max"):
                assert row[f"{stress}_reversed_{end}_MPa"] < row[f"{stress}_pulsating_{end}_MPa"]
            for cycle in ("reversed", "pulsating"):
                assert row[f"{stress}_{cycle}_min_MPa"] < row[f"{stress}_{cycle}_max_MPa"]


def test_tolerance_grades():
    """Against the formulas of ISO 286-1, from which the standard's figures are rounded."""
    assert ranges_join("tolerance_grades")
    for row in rows("tolerance_grades")[1:]:
        mean = math.sqrt(row["over_mm"] * row["to_mm"])
        unit = 0.45 * mean ** (1 / 3) + 0.001 * mean if mean < 500 else 0.004 * mean + 2.1
        for grade, units in zip(range(5, 15), (7, 10, 16, 25, 40, 64, 100, 160, 250, 400), strict=True):
            assert row[f"IT{grade}_um"] == pytest.approx(units * unit, rel=0.06, abs=0.8)


def test_fundamental_deviations():
    assert ranges_join("fundamental_deviations")
    for row in rows("fundamental_deviations"):
        assert row["h_um"] == 0 and rises([row[f"{letter}_um"] for letter in "defghkmnpr"], strictly=False)
    for letter in "kmnpr":
        assert rises(column("fundamental_deviations", f"{letter}_um"), strictly=False)


def groups(table, *keys):
    """The `where` of each combination of these columns."""
    return [dict(pairs) for pairs in {tuple((key, row.words[key]) for key in keys) for row in rows(table)}]


def test_bearings():
    for row in rows("bearings"):
        code = int(row.words["designation"][-2:])
        assert row["bore_mm"] == ((10, 12, 15, 17)[code] if code < 4 else 5 * code)
        assert 6 * row["corner_mm"] < min(row["width_mm"], row["outside_mm"] - row["bore_mm"])
        assert 0.35 < row["static_kN"] / row["dynamic_kN"] < 1.35
        assert 0.3e6 < row["speed_limit_rpm"] * (row["bore_mm"] + row["outside_mm"]) / 2 < 0.8e6
    for series in ("60", "62", "63", "64", "32", "33"):
        assert rises([row["outside_mm"] for row in rows("bearings") if row.words["designation"].startswith(series)])


def test_bearing_factors():
    assert rises(column("bearing_factors", "relative_axial_load", rows=1))
    for row in rows("bearing_factors"):  # both branches give the same load at e
        assert row["X_low"] + row["Y_low"] * row["e"] == pytest.approx(
            row["X_high"] + row["Y_high"] * row["e"], abs=0.01
        )


def test_retaining_rings():
    assert rises(column("retaining_rings", "shaft_mm")) and rises(column("retaining_rings", "groove_mm"))
    for row in rows("retaining_rings"):
        assert 0.93 <= row["groove_mm"] / row["shaft_mm"] < 1
        assert 0.09 < row["groove_width_mm"] - row["thickness_mm"] < 0.16


def test_lock_nuts():
    assert rises(column("lock_nuts", "thread_mm")) and rises(column("lock_nuts", "pitch_mm"), strictly=False)
    assert all(row["thread_mm"] < row["face_mm"] < row["outside_mm"] for row in rows("lock_nuts"))


def test_shaft_form_factors():
    for row in rows("shaft_form_factors"):
        assert 1 <= row["soft_min"] <= row["hard_min"] <= row["hard_max"] and row["soft_max"] <= row["hard_max"]


def test_shaft_size_factors():
    for name in ("bending_carbon", "bending_alloy", "torsion"):
        assert rises(column("shaft_size_factors", name)[::-1]) and column("shaft_size_factors", name)[0] == 1


def test_finish_factors():
    assert all(0 < row["smooth"] <= row["notched"] <= 1 for row in rows("finish_factors"))
    for where in groups("finish_factors", "finish"):
        assert rises(column("finish_factors", "smooth", **where)[::-1], strictly=False)


def test_treatment_factors():
    for row in rows("treatment_factors"):
        assert rises(
            [1, *(row[f"{name}_{end}"] for name in ("smooth", "mild", "sharp") for end in ("min", "max"))], False
        )


def notch_factors_rise_with_strength(table, *keys):
    columns = (column(table, stress, **where) for where in groups(table, *keys) for stress in ("bending", "torsion"))
    return all(rises([1, *figures], strictly=False) for figures in columns)


def test_shoulder_factors():
    assert notch_factors_rise_with_strength("shoulder_factors", "height_ratio", "radius_ratio")


def test_groove_factors():
    assert notch_factors_rise_with_strength("groove_factors", "notch")


def test_fit_factors():
    assert notch_factors_rise_with_strength("fit_factors", "fit", "diameter_mm")
    for where in groups("fit_factors", "diameter_mm", "tensile_MPa"):
        assert rises(column("fit_factors", "bending", **where)[::-1])


def test_shaft_shoulders():
    assert ranges_join("shaft_shoulders") and rises(column("shaft_shoulders", "height_mm"), strictly=False)
    assert all(row["chamfer_mm"] < row["height_mm"] for row in rows("shaft_shoulders"))


def test_undercuts():
    for row in rows("undercuts"):  # the radius and the run-out of 15° both fit in the width
        assert row["depth_mm"] < row["radius_mm"] < row["width_mm"] - row["depth_mm"] / math.tan(math.radians(15))


def test_centre_holes():
    assert rises(column("centre_holes", "mass_kg"))
    for row in rows("centre_holes"):
        assert row["mouth_mm"] == pytest.approx(2.12 * row["pilot_mm"], rel=0.015)
        assert (row["mouth_mm"] - row["pilot_mm"]) / 2 * 3**0.5 < row["depth_mm"]


def test_trapezoidal_threads():
    assert rises(column("trapezoidal_threads", "diameter_mm"))
    assert rises(column("trapezoidal_threads", "pitch_mm"), strictly=False)
    for row in rows("trapezoidal_threads"):
        pitch = row["pitch_mm"]
        assert row["clearance_mm"] == (0.15 if pitch < 2 else 0.25 if pitch <= 5 else 0.5 if pitch <= 12 else 1)


def test_metric_threads():
    assert rises(column("metric_threads", "diameter_mm")) and rises(column("metric_threads", "pitch_mm"), False)
    for row in rows("metric_threads"):
        assert row["head_mm"] < row["diameter_mm"] < row["hole_mm"] < 0.8 * row["flats_mm"]


def test_screw_bearings():
    single = {row.words["designation"]: row for row in rows("bearings")}
    for row in rows("screw_bearings"):
        narrow = single["62" + row.words["designation"][2:]]
        assert (row["bore_mm"], row["outside_mm"]) == (narrow["bore_mm"], narrow["outside_mm"])
        assert row["width_mm"] > narrow["width_mm"]


def test_shaft_seals():
    assert rises(column("shaft_seals", "shaft_mm")) and rises(column("shaft_seals", "width_mm"), strictly=False)
    assert all(10 <= row["outside_mm"] - row["shaft_mm"] <= 40 for row in rows("shaft_seals"))


def sections_of(table):
    return list(dict.fromkeys(row.words["section"] for row in rows(table)))


def test_v_belts():
    for row in rows("v_belts"):
        slope = math.tan(math.radians(20))
        assert row["area_mm2"] == pytest.approx(row["height_mm"] * (row["top_mm"] - row["height_mm"] * slope), rel=0.01)
        assert 1050 < 1e6 * row["mass_kg_m"] / row["area_mm2"] < 1350 and row["datum_mm"] < row["top_mm"]


def test_v_grooves():
    for groove, belt in zip(rows("v_grooves"), rows("v_belts"), strict=True):
        mouth = belt["datum_mm"] + 2 * groove["c_mm"] * math.tan(math.radians(groove["large_angle_deg"]) / 2)
        assert groove.words["section"] == belt.words["section"]
        assert mouth < min(groove["e_mm"], 2 * groove["f_mm"]) and belt["height_mm"] < groove["t_mm"]


def test_v_belt_chart():
    assert all(rises(column("v_belt_chart", "power_kW", section=s)) for s in sections_of("v_belt_chart"))


def test_belt_ratings():
    assert sections_of("belt_ratings") == sections_of("v_belts") + sections_of("ribbed_belts")
    for row in rows("belt_ratings"):
        assert row["from_mm"] == column("pulley_diameters", "diameter_mm", section=row.words["section"])[0]


def test_belt_increments():
    for section in sections_of("belt_ratings"):
        gains = column("belt_increments", "kW_per_1000_rpm", section=section)
        assert gains[0] == 0 and rises(gains, False) and rises(column("belt_increments", "from_ratio", section=section))


def test_belt_lengths():
    for section in sections_of("belt_ratings"):
        assert rises(column("belt_lengths", "length_mm", section=section))
        assert rises(column("belt_lengths", "factor", section=section), strictly=False)


def test_pulley_diameters():
    assert all(rises(column("pulley_diameters", "diameter_mm", section=s)) for s in sections_of("belt_ratings"))


def test_belt_wrap_factors():
    for row in rows("belt_wrap_factors"):
        assert row["factor"] == pytest.approx(1.25 * (1 - 5 ** (-row["wrap_deg"] / 180)), abs=0.035)


def test_belt_service_factors():
    for family in ("friction", "toothed"):
        for start in ("normal", "high"):
            assert rises(column("belt_service_factors", "factor", family=family, starting_torque=start, most_hours=24))


def test_ribbed_belts():
    for row in rows("ribbed_belts"):
        assert row["pitch_mm"] / 2 < row["edge_mm"] < row["pitch_mm"] < row["height_mm"]


def test_toothed_belts():
    for row in rows("toothed_belts"):
        taper = 2 * row["tooth_height_mm"] * math.tan(math.radians(20))
        assert row["tooth_root_mm"] - row["tooth_tip_mm"] == pytest.approx(taper, abs=0.03)


def test_toothed_gaps():
    for belt in rows("toothed_belts"):
        widths = column("toothed_gaps", "width_mm", section=belt.words["section"])
        assert rises([belt["tooth_root_mm"], *widths, belt["pitch_mm"]])


def test_toothed_lengths():
    assert all(rises(column("toothed_lengths", "teeth", section=s)) for s in sections_of("toothed_belts"))


def test_toothed_forces():
    for section in sections_of("toothed_belts"):
        assert rises(column("toothed_forces", "speed_rpm", section=section))
        forces = column("toothed_forces", "force_N_cm", section=section)
        assert all(after < 1.02 * before for before, after in pairwise(forces))


def test_toothed_least_teeth():
    assert all(rises(column("toothed_least_teeth", "teeth", section=s), False) for s in sections_of("toothed_belts"))


def test_toothed_widths():
    assert all(4 <= row["pulley_mm"] - row["belt_mm"] <= 12 for row in rows("toothed_widths"))


def test_gear_modules():
    for kind in ("gear", "worm"):
        listed = column("gear_modules", "module_mm", kind=kind)
        assert rises(listed) and {2, 2.5, 4, 5, 8, 10} <= set(listed)


def test_gear_steels():
    for row in rows("gear_steels"):
        assert row.words["jus"] in {steel.words["jus"] for steel in rows("steels")}
        assert 2 < row["flank_MPa"] / row["root_MPa"] < 4
        assert (row.words["scale"] == "HB") == (row.words["hardening"] == "none")


def test_worm_wheel_materials():
    assert all(
        130 < row["elasticity"] < 190 and row["shear_MPa"] < row["flank_MPa"] for row in rows("worm_wheel_materials")
    )


def test_motors():
    for poles in (2, 4, 6, 8):
        assert rises(column("motors", "power_kW", poles=poles))
        assert rises(column("motors", "shaft_mm", poles=poles), strictly=False)
        assert all(0.8 < speed * poles / 6000 < 1 for speed in column("motors", "rated_rpm", poles=poles))


def test_tooth_allowances():
    assert ranges_join("tooth_allowances") and rises(column("tooth_allowances", "tolerance_um"))
    assert rises([-upper for upper in column("tooth_allowances", "upper_um")])

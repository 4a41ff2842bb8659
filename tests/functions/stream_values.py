"""Prints the expected values of test_streams.c, for CO2 with 5 % N2. Needs CoolProp 8.1.0, whose
own parameters for that pair are EOS-CG's."""

import CoolProp.CoolProp as cp

cp.set_config_bool(cp.NORMALIZE_GAS_CONSTANTS, False)
NITROGEN = 0.05
stream = cp.AbstractState("HEOS", "CO2&Nitrogen")
stream.set_mole_fractions([1 - NITROGEN, NITROGEN])
masses = [cp.PropsSI("M", name) for name in ("CO2", "Nitrogen")]


def ideal_gas(name):
    """h and s per mole at 298.15 K and one atmosphere, on CoolProp's zero."""
    gas = cp.AbstractState("HEOS", name)
    r, t = gas.gas_constant(), 298.15
    gas.update(cp.DmolarT_INPUTS, 101325 / (r * t), t)
    energy = gas.tau() * gas.dalpha0_dTau()
    return r * t * (1 + energy), r * (energy - gas.alpha0())


def zeros():
    """What to take from CoolProp's h and s per mole of CO2, for each zero word."""
    triple = [cp.PropsSI(name, "T", 216.592, "Q", 0, "CO2") for name in ("Hmolar", "Smolar")]
    return {"triple": triple, "IIR": (0, 0), "SW": ideal_gas("CO2")}


def show(label, inputs, first, second):
    stream.update(inputs, first, second)
    t, p, mass = stream.T(), stream.p(), stream.molar_mass()
    print(f"{label}: T {t:.8g}, P {p / 1e5:.8g}, D {stream.rhomass():.8g}", end=", ")
    print(f"VM {1e3 / stream.rhomolar():.8g}, M {1e3 * mass:.9g}")
    for word, own in zeros().items():
        h, s = (
            (value - (1 - NITROGEN) * zero - NITROGEN * other) / mass / 1e3
            for value, zero, other in zip(
                (stream.hmolar(), stream.smolar()), own, ideal_gas("Nitrogen"), strict=True
            )
        )
        u = h - p / stream.rhomass() / 1e3
        print(f"  {word}: H {h:.8g}, S {s:.8g}, U {u:.8g}, G {h - t * s:.8g}", end=", ")
        print(f"Hmolar {h * mass * 1e3:.8g}")
    if 0 <= stream.Q() <= 1:
        x, y = stream.mole_fractions_liquid(), stream.mole_fractions_vapor()
        by_mass = stream.Q() * (y[0] * masses[0] + y[1] * masses[1]) / mass
        print(f"  Qmolar {stream.Q():.8g}, Q {by_mass:.8g}, X_N2 {x[1]:.8g}, Y_N2 {y[1]:.8g}")
    else:
        print(f"  CP {stream.cpmass() / 1e3:.8g}, W {stream.speed_sound():.8g}", end=", ")
        print(f"Z {stream.compressibility_factor():.8g}")


show("dense", cp.PT_INPUTS, 100e5, 290)
show("wet", cp.PT_INPUTS, 65e5, 290)

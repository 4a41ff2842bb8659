/* Venting and blowdown: dry ice after a valve, the choked flux, and a vessel emptying. */
#include "studies/blowdown.h"
#include "studies/diagrams.h"
#include "studies/search.h"
#include "studies/streams.h"
#include "studies/study.h"
#include "workbooks.h"

enum {
    VALVE_POINTS = 61
};

static const input inputs[] = {
    {"vessel_P", "Vessel pressure", "bar", "200", "2", "300"},
    {"vessel_T", "Vessel temperature, if the fill is 0", "°C", "40", "-40", "150"},
    {"liquid_fill", "Fill of boiling liquid (0 for one phase)", "vol. %", "0", "0", "100"},
    {"vessel_volume", "Vessel volume", "m³", "10", "0.001", "5000"},
    {"orifice_bore", "Orifice diameter", "mm", "25", "0.5", "500"},
    {"discharge_coefficient", "Discharge coefficient", "–", "0.85", "0.5", "1"},
    {"back_P", "Back pressure", "bar", "1.01325", "0.5", "50"},
};

#define AT_CORNER(key, corner) "INDEX({vessel." key "},{corners.row." corner "})"

static const quantity results[] = {
    {"valve_solid", "Dry ice after the valve, at the start", "% by mass", "0.00",
     "=N({streams.solid.3})"},
    {"valve_T", "Temperature after the valve", "°C", "0.00", "={streams.T.3}"},
    {"choked_flux", "Mass flux at the start", "kg/(m²·s)", "0", "={best.flux.1}"},
    {"throat_P", "Pressure in the throat", "bar", "0.00", "={best.P.1}"},
    {"is_choked", "Is the flow choked?", "–", "General", "=IF(throat_P>back_P,'yes','no')"},
    {"start_flow", "Flow at the start", "kg/s", "0.00", "=effective_area*choked_flux"},
    {"start_mass", "Inventory at the start", "kg", "0.0", "={vessel.mass.1}"},
    {"second_phase_P", "A second phase appears at", "bar", "0.00",
     "=IF({corners.P.2}>back_P,{corners.P.2},'never')"},
    {"second_phase_time", "Time until a second phase appears", "min", "0.00",
     "=IF({corners.P.2}>back_P," AT_CORNER("time", "2") ",'never')"},
    {"triple_mass", "Inventory on reaching the triple point", "kg", "0.0",
     "=IF(COUNTIF({vessel.phase},'triple')>0," AT_CORNER("mass", "3") ",'never')"},
    {"emptying_time", "Time to reach the back pressure", "min", "0.00", "={vessel.time.last}"},
    {"solid_left", "Dry ice left in the vessel", "kg", "0.0",
     "={vessel.mass.last}*N({vessel.solid.last})/100"},
};

static const quantity working[] = {
    {"start_h", "Enthalpy", "kJ/kg", "0.000",
     "=IF(liquid_fill=0,CO2_H_TP(vessel_T,vessel_P,'C'),CO2_PROP('H','P',vessel_P,'D',"
     "(liquid_fill*CO2_PROP('D','P',vessel_P,'Q',0)+(100-liquid_fill)*CO2_PROP('D','P',vessel_P,'Q'"
     ",1))/100))"},
    {"start_s", "Entropy", "kJ/(kg·K)", "0.00000", "=CO2_S_PH(vessel_P,start_h)"},
    {"effective_area", "Orifice area × coefficient", "m²", "0.000E+00",
     "=discharge_coefficient*PI()/4*(orifice_bore/1000)^2"},
};

/* The homogeneous-equilibrium model: the throat pressure is the one that passes the most. */
static const column nozzle[] = {
    {"P", "Throat pressure\nbar", "0.0000"},
    {"h", "h\nkJ/kg", "0.000", "=CO2_H_PS({P},start_s)"},
    {"D", "Density\nkg/m³", "0.000", "=CO2_PROP('D','P',{P},'S',start_s)"},
    {"v", "Velocity\nm/s", "0.00", "=SQRT(2000*MAX(ROUND(start_h-{h},8),0))"},
    {"flux", "Mass flux\nkg/(m²·s)", "0.0", "={D}*{v}"},
};

static const stream streams[] = {
    {"Vessel, at the start", "effective_area*{best.flux.1}", "vessel_P", "start_h"},
    {"Throat of the orifice", "{flow-1}", "{best.P.1}", "{best.h.1}"},
    {"After the valve, at rest", "{flow-1}", "back_P", "start_h"},
    {"Vessel, at the end", "0", "back_P", "CO2_H_PS(back_P,start_s)"},
};

static const check balances[] = {
    {"Energy: the vessel’s loss of internal energy, against the enthalpy vented, kJ per kg of "
     "inventory",
     "={vessel.u.1}-{vessel.u.last}*{vessel.mass.last}/start_mass",
     "=SUM({vessel.vented})/start_mass", "0.1", "0.000"},
    {"Mass: 100 % less the three phases, summed over the vessel’s points",
     "=SUMPRODUCT(ISNUMBER({vessel.vapour})*100)-SUM({vessel.vapour},{vessel.liquid},{vessel.solid}"
     ")",
     "0", "1e-6", "0.0E+00"},
    {"Mass flux at the start: from the vessel’s points, against the finer search, kg/(m²·s)",
     "={vessel.flux.1}", "=choked_flux", "=0.01*choked_flux", "0"},
    {"The path’s last point, against the back pressure, bar", "={vessel.P.last}", "=back_P",
     "=1e-6*back_P", "0.00000"},
};

static const limit limits[] = {
    {"vessel_P>=1.05*back_P",
     "'The vessel pressure must be at least 5 % above the back pressure.'"},
    {"OR(liquid_fill=0,AND(vessel_P>CO2_CONST('Pt'),vessel_P<CO2_CONST('Pc')))",
     "'Liquid boils only between 5.18 and 73.77 bar. Set the fill to 0, or change the vessel "
     "pressure.'"},
    {"ISNUMBER(start_h)", "'The vessel’s T and P are on the saturation line, which leaves the "
                          "state open. Give a fill.'"},
};

static const char *const assumptions[] = {
    "The valve is isenthalpic, and its jet has come to rest without taking in air.",
    "Homogeneous equilibrium: in the orifice the phases move together, stay in equilibrium and "
    "keep "
    "their entropy. A short orifice passes more flashing liquid than this, since boiling takes "
    "time.",
    "The vessel is well mixed and takes no heat from its wall, so its contents keep their entropy. "
    "A "
    "real wall warms them; a vent above the liquid takes only vapour, lasts longer and leaves more "
    "dry ice.",
    "This is a screening calculation. Size a relief device to the code that governs it.",
};

static const study venting = {"venting",
                              "Venting",
                              "CO₂ venting and blowdown",
                              "The dry ice after a valve, the choked flow through an orifice, and "
                              "a vessel’s path through the triple point.",
                              LIST(inputs),
                              LIST(results),
                              LIST(balances),
                              LIST(limits),
                              LIST(assumptions)};

static void add_phase_diagram(sheet *first, place at)
{
    static const column columns[] = {
        {"f", "Way to the\nback pressure", "0.000"},
        {"P", "P\nbar", "0.000", "=vessel_P*(back_P/vessel_P)^{f}"},
        {"T", "T\n°C", "0.00", "=CO2_T_PH({P},start_h,'C')"},
    };
    sheet *data = chart_data_sheet(first->book, 5);
    sheet_heading(data, "Through the valve");
    table_steps(table_add(data, "valve", LIST(columns), VALVE_POINTS), "f", 0,
                1.0 / (VALVE_POINTS - 1));

    chart *drawn =
        chart_add(first, at, "The paths on the phase diagram", (axis){"Temperature, °C", "0"},
                  (axis){"Pressure, bar", "General", .logarithmic = true});
    draw_phase_boundaries(drawn, data);
    chart_series(drawn, (series){"In the vessel", "vessel.T", "vessel.P", LINE, BLUE});
    chart_series(drawn, (series){"Through the valve", "valve.T", "valve.P", DASHES, RED});
}

void build_venting(book *into)
{
    place beside;
    sheet *first = study_begin(into, &venting, &beside);
    streams_add(first, LIST(streams), "kg/s", true);

    sheet *orifice = sheet_add(into, "Orifice", "The choked flux at the start", 24, 6);
    quantities_add(orifice, "In the vessel", LIST(working));
    search_add(orifice, &(search){LIST(nozzle), "back_P", "vessel_P", 41, 3});
    add_blowdown(into);
    add_phase_diagram(first, beside);

    place left;
    place right;
    chart_places(first, &left, &right);
    const axis time = {"Time, min", "General"};
    chart_series(chart_add(first, left, "Pressure in the vessel", time,
                           (axis){"Pressure, bar", "General", .logarithmic = true}),
                 (series){NULL, "vessel.time", "vessel.P", LINE, BLUE});
    chart_series(chart_add(first, right, "Mass flux against throat pressure, at the start",
                           (axis){"Throat pressure, bar", "General"},
                           (axis){"Mass flux, kg/(m²·s)", "0"}),
                 (series){NULL, "sweep.P", "sweep.flux", LINE, GREEN});
    study_end(first, &venting);
}

/* A sheet for each of the nine short saturation equations, and their author's worked example. */
#include "verification/sheets.h"

#define SOURCE                                                                                    \
    "A.E., Five Short Equations describing the saturated Density and Enthalpy of Carbon Dioxide " \
    "Vapor and Liquid, myChemEngmusings, 2022"

/* The cell formulas use no function of the add-in, so they spell out Z. */
#define Z_OF_P "(1-0.03543*{P}^0.689/(73.773-{P})^0.076)"
#define Z_OF_T "(1+0.001613*({T}*(304.128-{T}))^0.6-0.67508)"

typedef struct {
    const char *name, *unit, *data_column, *format;
    axis axis;
} quantity;

static const quantity vapour_z = {
    "Vapour Z", "–", "Z_vap", "0.00000", {"Vapour Z", "0.0", 0.3, 1, 0.1}};
static const quantity vapour_density = {
    "Vapour density", "kg/m³", "rho_vap", "0.000", {"Density, kg/m³", "0", 0, 350, 50}};
static const quantity liquid_density = {
    "Liquid density", "kg/m³", "rho_liq", "0.00", {"Density, kg/m³", "0", 600, 1200, 100}};
static const quantity liquid_enthalpy = {
    "Liquid enthalpy", "kJ/kg", "h_liq", "0.000", {"Enthalpy, kJ/kg", "0", 0, 250, 50}};
static const quantity vapour_enthalpy = {
    "Vapour enthalpy", "kJ/kg", "h_vap", "0.00", {"Enthalpy, kJ/kg", "0", 290, 360, 10}};

typedef struct {
    const char *sheet;
    const quantity *quantity;
    const char *method, *printed, *add_in, *plain;
    const char *claim; /* the author's mean error, % */
    bool against_pressure;
} equation;

static const equation equations[] = {
    {"ZsatP", &vapour_z, "from P", "ZsatP = 1 − 0.03543 P^0.689 / (73.773 − P)^0.076",
     "=CO2_ZSATP({P})", "=" Z_OF_P, "0.14", true},
    {"ZsatT", &vapour_z, "from T", "ZsatT = 1 + 0.001613 (T (304.128 − T))^0.6 − 0.67508",
     "=CO2_ZSATT({T})", "=" Z_OF_T, "0.13"},
    {"RhoVap", &vapour_density, "from T",
     "ρ = 467.6 exp(−75.135 (304.128 − T)^0.68 / T^1.15 / ZsatT^0.33 − 0.1855)", "=CO2_RHOVAP({T})",
     "=467.6*EXP(-75.135*(304.128-{T})^0.68/{T}^1.15/" Z_OF_T "^0.33-0.1855)", "0.33"},
    {"RhoVap ZsatT", &vapour_density, "by the gas law and ZsatT", "ρ = 529.304 P / (ZsatT T)",
     "=CO2_RHOVAP({T},{P})", "=529.304*{P}/(" Z_OF_T "*{T})", "0.13"},
    {"RhoVap ZsatP", &vapour_density, "by the gas law and ZsatP", "ρ = 529.304 P / (ZsatP T)",
     "=529.304*{P}/(CO2_ZSATP({P})*{T})", "=529.304*{P}/(" Z_OF_P "*{T})", "0.14"},
    {"RhoLiq", &liquid_density, "from T", "ρ = 1180.409 − 3.53267 (T − 216.592) / ZsatT^0.646",
     "=CO2_RHOLIQ({T})", "=1180.409-3.53267*({T}-216.592)/" Z_OF_T "^0.646", "0.08"},
    {"HLiq", &liquid_enthalpy, "from T", "h = 1.90 (T − 216.592) / ZsatT^0.304", "=CO2_HLIQ({T})",
     "=1.9*({T}-216.592)/" Z_OF_T "^0.304", "0.22"},
    {"HVap ZsatT", &vapour_enthalpy, "with ZsatT",
     "h = 350.376 ZsatT + 0.9496 (T − 216.592)^1.1 + 28.413", "=CO2_HVAP({T})",
     "=350.376*" Z_OF_T "+0.9496*({T}-216.592)^1.1+28.413", "0.16"},
    {"HVap ZsatP", &vapour_enthalpy, "with ZsatP",
     "h = 350.376 ZsatP + 0.9496 (T − 216.592)^1.1 + 28.413", "=CO2_HVAP({T},{P})",
     "=350.376*" Z_OF_P "+0.9496*({T}-216.592)^1.1+28.413", "0.06"},
};

/* They start below the table's header, which a printout repeats. */
static void add_charts(sheet *on, int row, const equation *of)
{
    const quantity *shown = of->quantity;
    const axis pressure = {"Saturation pressure, bar", "0", 0, 80, 10};
    const axis temperature = {"Temperature, K", "0", 210, 310, 10};
    const axis x = of->against_pressure ? pressure : temperature;
    const char *x_values = of->against_pressure ? "line.P" : "line.T";

    chart *values = chart_add(on, (place){row + 1, 6, 21, 6},
                              text("%s %s", shown->name, of->method), x, shown->axis);
    chart_series(values, (series){"Short equation", x_values, "line.add_in", THIN_LINE, BLUE});
    chart_series(values, (series){"Span–Wagner", x_values, "line.reference", CIRCLES, AMBER});

    chart *errors = chart_add(on, (place){row + 23, 6, 21, 6}, "Error of the short equation", x,
                              (axis){"Error, %", "0.0", -1, 1, 0.5});
    chart_series(errors, (series){NULL, x_values, "line.error", CIRCLES, BLUE});
}

static void add_equation(book *to, const equation *of, const grid *saturation)
{
    const quantity *shown = of->quantity;
    const char *title = text("%s %s", shown->name, of->method);
    sheet *on = sheet_add(to, of->sheet, text("%s, at saturation", title), COLUMN_WIDTH, 12);
    sheet_paragraph(on, text("%s, with T in K and P in bar.", of->printed));
    sheet_paragraph(on,
                    "From " SOURCE ". The Span–Wagner values were computed with CoolProp 8.0.0; "
                    "enthalpy counts from the liquid at the triple point.");

    const check checks[] = {
        {text("%s: mean error, %%", title), "=SUMPRODUCT(ABS({line.error}))/ROWS({line.error})",
         of->claim, "0.005", "0.000"},
        {text("%s: add-in ÷ cell formula − 1", title), "=" LARGEST("{line.add_in}/{line.plain}-1"),
         "0", "1e-12", "0.0E+00"},
    };
    checks_add(on, checks, COUNT(checks));

    const column columns[] = {
        {"T", "T\nK", "0"},
        {"P", "P\nbar", "0.000"},
        {"reference", text("Span–Wagner\n%s", shown->unit), shown->format},
        {"add_in", text("Add-in\n%s", shown->unit), shown->format, of->add_in},
        {"plain", text("Cell formula\n%s", shown->unit), shown->format, of->plain},
        {"error", "Error\n%", "0.000", "=100*({add_in}/{reference}-1)"},
    };
    sheet_heading(on, "Along the saturation line");
    add_charts(on, on->row, of);
    const table *line = table_add(on, "line", columns, COUNT(columns), saturation->rows - 1);
    table_copy(line, "T", saturation, "T_K");
    table_copy(line, "P", saturation, "P_bar");
    table_copy(line, "reference", saturation, shown->data_column);
}

void add_short_equations(book *to)
{
    const grid saturation = data_read("saturation_218_302.csv");
    for (int i = 0; i < COUNT(equations); i++) {
        add_equation(to, &equations[i], &saturation);
    }
}

void add_worked_example(book *to)
{
    static const column columns[] = {
        {"name", "Property", TEXT},
        {"T", "T\nK"},
        {"P", "P\nbar"},
        {"add_in", "Add-in", "0.000"},
        {"author", "Author’s\nresult"},
        {"measured", "Span–Wagner,\nas he quotes"},
        {"from_author", "From the\nauthor, %", "0.000", "=100*({add_in}/{author}-1)"},
        {"error", "From Span–\nWagner, %", "0.000", "=100*({add_in}/{measured}-1)"},
    };
    static const char *const rows[] = {
        "ZsatP||41.61|=CO2_ZSATP({P})|0.645|0.646",
        "ZsatT|280||=CO2_ZSATT({T})|0.645|0.646",
        "Vapour density, kg/m³|280||=CO2_RHOVAP({T})|121.77|121.74",
        "Vapour density by the gas law, kg/m³|280|41.61|=CO2_RHOVAP({T},{P})|121.9|121.74",
        "Liquid density, kg/m³|280||=CO2_RHOLIQ({T})|883.1|883.6",
        "Liquid enthalpy, kJ/kg|280||=CO2_HLIQ({T})|137.7|137.3",
        "Vapour enthalpy with ZsatT, kJ/kg|280||=CO2_HVAP({T})|345.5|345.9",
        "Vapour enthalpy with ZsatP, kJ/kg|280|41.61|=CO2_HVAP({T},{P})|345.5|345.9",
    };
    static const check checks[] = {
        {"Worked example: largest difference from the author, %",
         "=" LARGEST("{example.from_author}"), "0", "0.05", "0.000"},
        {"Worked example: liquid density at 280 K, kg/m³", "={example.add_in.5}",
         "={example.author.5}", "0.05", "0.00"},
    };
    sheet *on = sheet_add(to, "Example", "The author’s worked example at 280 K", 32, 8);
    sheet_paragraph(on, "From Part II of " SOURCE ".");
    checks_add(on, checks, COUNT(checks));
    sheet_heading(on, "Saturated CO₂ at 280 K and 41.61 bar");
    table_of(on, "example", columns, COUNT(columns), rows, COUNT(rows));
    on->row++;
    sheet_paragraph(on, "Two of the printed results are not quite what the printed equations give: "
                        "121.77 computes as 121.74, and 345.5 belongs to the form with ZsatP.");
}

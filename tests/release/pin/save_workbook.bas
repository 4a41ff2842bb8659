' Arguments: a file of formulas, and a folder. Saves a workbook with the formulas on the sheet
' Calls, and what they gave as constants at the same places on the sheet Values.

Sub Job(arguments)
    Dim book As Object, calls As Object, entry, row As Long, cell As Object
    book = NewWorkbook()
    calls = book.Sheets.getByIndex(0)
    calls.Name = "Calls"
    book.Sheets.insertNewByName("Values", 1)
    book.Sheets.insertNewByName("Inputs", 2)
    book.Sheets.getByName("Inputs").getCellRangeByName("A1:E3").setFormulaArray(Array( _
        Array("200", "10", "100", "D", "IIR J/kg"), _
        Array("280", "", "", "S", ""), _
        Array("320", "", "", "", "")))

    For Each entry In ReadLines(arguments(0))
        row = row + Enter(calls, row, entry)
    Next
    book.calculateAll()
    For Each cell In calls.queryFormulaCells(com.sun.star.sheet.FormulaResult.ERROR).Cells
        Fail cell.Formula & " gives " & cell.String
    Next
    If failed Then Exit Sub

    With UsedRange(calls)
        book.Sheets.getByName("Values").getCellRangeByPosition(0, 0, .Columns.Count - 1, row - 1) _
            .setDataArray(.DataArray)
    End With
    For Each entry In Array("ods", "xlsx", "xls")
        book.storeToURL(arguments(1) & "/workbook." & entry, _
                        Array(Setting("FilterName", FilterFor(entry))))
    Next
    book.close(True)
End Sub

' Gives the number of rows taken.
Function Enter(sheet As Object, row As Long, entry As String) As Long
    Dim start As Long, cell As Object, shape, formula As String
    start = InStr(entry, "=")
    cell = sheet.getCellByPosition(0, row)
    cell.FormulaLocal = Mid(entry, start)
    Enter = 1
    If start = 1 Then Exit Function

    shape = Split(Trim(Left(entry, start - 1)), "x")
    formula = cell.Formula
    sheet.getCellRangeByPosition(0, row, CLng(shape(1)) - 1, row + CLng(shape(0)) - 1) _
        .setArrayFormula(formula)
    Enter = CLng(shape(0))
End Function

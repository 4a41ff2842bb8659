' Arguments: a relative tolerance, then pinned workbooks. Recalculates each, and holds every cell of
' its sheet Calls to the constant at the same place on its sheet Values.

Const SHOWN_FAULTS = 20

Sub Job(arguments)
    Dim i As Long
    For i = 1 To UBound(arguments)
        Recompute(arguments(i), Val(arguments(0)))
    Next
End Sub

Sub Recompute(url As String, tolerance As Double)
    Dim book As Object, calls As Object, pinned, row As Long, column As Long, cell As Object
    Dim expected, held As Long, faults As Long
    book = OpenRecalculated(url)
    calls = book.Sheets.getByName("Calls")
    pinned = UsedRange(book.Sheets.getByName("Values")).DataArray
    For row = 0 To UBound(pinned)
        For column = 0 To UBound(pinned(row))
            expected = pinned(row)(column)
            If CStr(expected) = "" Then Exit For
            cell = calls.getCellByPosition(column, row)
            If Gives(cell, expected, tolerance) Then
                held = held + 1
            Else
                faults = faults + 1
                If faults <= SHOWN_FAULTS Then Say "  " & cell.Formula & " gives " & _
                    IIf(cell.Value = 0, cell.String, cell.Value) & ", not " & expected
            End If
        Next
    Next
    book.close(True)
    Say FileNameOf(url) & ": " & held & " cells hold, " & faults & " differ"
    If faults > 0 Or held = 0 Then Fail FileNameOf(url) & ": FAILED"
End Sub

Function Gives(cell As Object, expected, tolerance As Double) As Boolean
    If cell.Type <> com.sun.star.table.CellContentType.FORMULA Or cell.getError() <> 0 Then
        Gives = False
    ElseIf VarType(expected) = V_STRING Then
        Gives = cell.String = expected
    Else
        Gives = cell.FormulaResultType2 = com.sun.star.sheet.FormulaResult.VALUE And _
                Abs(cell.Value - expected) <= tolerance * Abs(expected)
    End If
End Function

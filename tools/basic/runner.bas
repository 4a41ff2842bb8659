' The frame around a headless job. tools/sh/lib/office.sh appends a file that defines
' Sub Job(arguments), which reports with Say and Fail. A Basic error is a failure too.
Option Explicit

Dim report As Object
Dim failed As Boolean

Sub Main
    report = CreateText("report")
    RunJob
    report.closeOutput()
    Dim verdict As Object
    verdict = CreateText("verdict")
    verdict.writeString(IIf(failed, "failed", "passed"))
    verdict.closeOutput()
    StarDesktop.terminate()
End Sub

Sub RunJob
    On Error GoTo Broken
    Job(ReadLines(Environ("JOB_FOLDER") & "/arguments"))
    Exit Sub
Broken:
    Fail "The macro stopped in line " & Erl & ": " & Error$
End Sub

Sub Say(message As String)
    report.writeString(message & Chr(10))
End Sub

Sub Fail(message As String)
    failed = True
    Say message
End Sub

Function CreateText(fileName As String) As Object
    Dim stream As Object
    stream = CreateUnoService("com.sun.star.io.TextOutputStream")
    stream.setOutputStream(Files().openFileWrite(Environ("JOB_FOLDER") & "/" & fileName))
    CreateText = stream
End Function

' The lines of a UTF-8 file.
Function ReadLines(url As String)
    Dim stream As Object, content As String
    stream = CreateUnoService("com.sun.star.io.TextInputStream")
    stream.setInputStream(Files().openFileRead(url))
    content = stream.readString(Array(), False)
    stream.closeInput()
    ReadLines = Split(Left(content, Len(content) - 1), Chr(10))
End Function

Function Files() As Object
    Files = CreateUnoService("com.sun.star.ucb.SimpleFileAccess")
End Function

Function Setting(key As String, value) As Object
    Dim pair As New com.sun.star.beans.PropertyValue
    pair.Name = key
    pair.Value = value
    Setting = pair
End Function

Function NewWorkbook() As Object
    NewWorkbook = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, _
                                                   Array(Setting("Hidden", True)))
End Function

' Calc trusts the values stored in a file, so this forces a hard recalculation. It opens a copy,
' which takes no lock on the file.
Function OpenRecalculated(url As String) As Object
    Dim book As Object
    book = StarDesktop.loadComponentFromURL(url, "_blank", 0, _
        Array(Setting("Hidden", True), Setting("AsTemplate", True)))
    book.calculateAll()
    OpenRecalculated = book
End Function

Function FileNameOf(url As String) As String
    Dim parts
    parts = Split(ConvertFromURL(url), "/")
    FileNameOf = parts(UBound(parts))
End Function

Function FilterFor(extension As String) As String
    Select Case extension
    Case "csv": FilterFor = "Text - txt - csv (StarCalc)"
    Case "fods": FilterFor = "OpenDocument Spreadsheet Flat XML"
    Case "ods": FilterFor = "calc8"
    Case "pdf": FilterFor = "calc_pdf_Export"
    Case "xls": FilterFor = "MS Excel 97"
    Case "xlsx": FilterFor = "Calc MS Excel 2007 XML"
    End Select
End Function

' From A1 to the last cell in use.
Function UsedRange(sheet As Object) As Object
    Dim cursor As Object
    cursor = sheet.createCursorByRange(sheet.getCellByPosition(0, 0))
    cursor.gotoEndOfUsedArea(True)
    UsedRange = cursor
End Function

' Arguments: formats with commas between them, a folder, then workbooks.

' Commas, quotes, UTF-8, values at full precision, and one file NAME-SHEET.csv for each sheet.
Const CSV_OPTIONS = "44,34,76,1,,0,false,true,false,false,false,-1"

Sub Job(arguments)
    Dim i As Long, book As Object, extension, stem
    For i = 2 To UBound(arguments)
        book = OpenRecalculated(arguments(i))
        stem = Split(FileNameOf(arguments(i)), ".")
        For Each extension In Split(arguments(0), ",")
            stem(UBound(stem)) = extension
            book.storeToURL(ConvertToURL(ConvertFromURL(arguments(1)) & "/" & Join(stem, ".")), _
                Array(Setting("FilterName", FilterFor(extension)), _
                      Setting("FilterOptions", IIf(extension = "csv", CSV_OPTIONS, ""))))
        Next
        book.close(True)
    Next
End Sub

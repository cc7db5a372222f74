"""What calamine does not tell of a sheet, found from each kind of workbook's own records."""

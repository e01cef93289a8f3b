namespace Waspada.Import;

/// <summary>Walks the rows under one header, tells figures from titles, and stops where another table begins.</summary>
internal sealed class TableBody
{
    private readonly Layout _layout;
    private readonly TableContext _context;
    private readonly RowBatch _batch;
    private readonly StatementTable _table = new();
    private readonly RowKeys _keys;
    private readonly FigureSink _sink;
    private readonly AccountRows? _accounts;
    private bool _afterBreak = true;

    public TableBody(Layout layout, TableContext context)
    {
        (_layout, _context) = (layout, context);
        _batch = new(layout, context);
        _keys = new(layout, context, _batch, _table);
        _sink = new(layout, context, _table);
        _accounts = layout.IsStatementPerRow ? null : new(layout, context, _keys, _sink);
    }

    private Grid Grid => _context.Grid;

    /// <summary>Adds the table to the harvest, and returns the first row that is not its own.</summary>
    public int Read()
    {
        var row = _layout.BodyStart;
        for (; row < Grid.RowCount; row++)
        {
            _batch.Reach(row);
            if (_accounts is null && !_afterBreak && _batch.FactsOf(row).HasNumber)
            {
                ReadFigures(row, null);
            }
            else if (!Examine(Grid.RowAt(row)))
            {
                break;
            }
        }

        _sink.Finish();
        _keys.Finish(_sink.LineOf);
        _context.Harvest.Tables.AddRange(_table.Count > 0 ? [_table] : []);
        return row;
    }

    /// <summary>Deals with a row that may be anything. False if it starts another table.</summary>
    private bool Examine(TextRow row)
    {
        if (row.Filled.Count > 0 && (row.Index > _layout.BodyStart || _layout.Width > 2 || !row.HasAmount()) && StartsAnotherTable(row))
        {
            return false;
        }

        if (row.Filled.Count == 0 || IsTitle(row))
        {
            _afterBreak = true;
            if (row.Filled.Count > 0)
            {
                _context.Titles.Observe(row);
                _keys.Remember(row.Index);
            }

            return true;
        }

        if (_table.Count == 0)
        {
            _context.Titles.SawCurrencySign(_layout.Values.Select(column => row[column.Index])
                .Where(text => text.Length > 0 && !char.IsAsciiDigit(text[0]) && NumberText.IsNumber(text))
                .Select(text => Denomination.Find(text).Currency).FirstOrDefault());
        }

        ReadFigures(row.Index, row);
        _afterBreak = false;
        return true;
    }

    private void ReadFigures(int row, TextRow? text)
    {
        var facts = _batch.FactsOf(row);
        if (facts.Width != _layout.Width && Grid.Separator is not null && !ReportWidth(row, facts))
        {
            return;
        }

        if (_accounts is not null)
        {
            _context.Dashes += _accounts.Read(text!, _batch.FiguresOf(row)) ? facts.Dashes : 0;
            return;
        }

        if (text is not null)
        {
            _context.Titles.Settle(accept: !_layout.Has(Role.Company));
        }

        if (_keys.Read(row) is { } key)
        {
            // Most files are one table, so once it proves long, room is made for the whole rest at once.
            _table.Reserve(_table.Count == 1000 ? _table.Count + Grid.RowCount - row : 0);
            var statement = _sink.AddStatement(key, row, null);
            _keys.Describe(row, statement);
            _sink.PutRow(statement, row, _batch.FiguresOf(row), _keys.Denomination);
            _context.Dashes += facts.Dashes;
        }
    }

    /// <summary>An extra cell shifts figures into the wrong columns, so that row is left out. Returns whether to read it.</summary>
    private bool ReportWidth(int row, RowFacts facts)
    {
        var isLong = facts.Width > _layout.Width;
        if (facts.HasNumber && (isLong || _layout.Values.Exists(column => column.Index >= facts.Width) || Grid.Separator == ','))
        {
            _context.Report(new(isLong ? FindingCode.RowTooLong : FindingCode.RowTooShort, isLong ? Severity.Error : Severity.Warning, Grid.PlaceOf(row))
            {
                ["cells"] = facts.Width,
                ["expected"] = _layout.Width,
            });
        }

        return !isLong || !facts.HasNumber;
    }

    private bool IsTitle(TextRow row)
    {
        if (_batch.FactsOf(row.Index).HasNumber || row.Filled.Count > 3)
        {
            return false;
        }

        // Without a period column, a company's name alone in the midst of the table is a row whose figures are missing.
        var first = row.Filled[0];
        var isBareCompany = first == _layout[Role.Company] && _accounts is null && !_layout.Has(Role.Period)
            && (!_afterBreak || _table.Count == 0) && CompanyTitle.Of(row[first]) is not null && !CompanyTitle.IsSource(row[first]);
        return row.Filled.Count == 1
            ? !isBareCompany && !(first == _layout[Role.Period] && _layout.Values.Count > 0 && !_layout.Has(Role.Company) && DateStyle.IsPeriod(row[first]))
            : CompanyTitle.IsSource(row[first]) || (_afterBreak && !HasOwnPeriod(row) && _context.Labels.At(row, first).Role is Role.Company or Role.Name or Role.Period);
    }

    private bool HasOwnPeriod(TextRow row) => _layout[Role.Period] > 0 && DateStyle.IsPeriod(row[_layout[Role.Period]])
        && _context.Labels.At(row, row.Filled[0]).Role != Role.Period;

    private bool StartsAnotherTable(TextRow row)
    {
        if (row.Filled.Count < 2 && !(_afterBreak && _table.Count > 0 && row.HasPeriod() && _layout.Values.Exists(column => column.Index == row.Filled[0])) || row.HasAmount())
        {
            return false;
        }

        var label = _layout.Has(Role.Label) ? _context.Labels.At(row, _layout[Role.Label]) : null;
        var known = row.Filled.Where(column => column != _layout[Role.Label]).Select(column => _context.Labels.At(row, column).Meaning)
            .Where(meaning => meaning?.Column is not null && meaning.Column != label?.Meaning?.Column).Distinct().Count();
        var over = _layout.Values.Select(column => row[column.Index]).Where(text => !NumberText.IsBlank(text) && !NumberText.IsDash(text)).ToList();
        if (known >= 2 || label?.Role is Role.Item or (> Role.Period and < Role.Label))
        {
            return known >= 2;
        }

        // Figures can look like years. A header has a heading or nothing beside them, or has years that follow one another.
        if (over.Count > 0 && over.TrueForAll(DateStyle.IsPeriod))
        {
            var years = over.ConvertAll(text => PeriodText.Parse(text)!.Value.Year);
            return !over.TrueForAll(NumberText.IsNumber) || known > 0 || label is { Text: "" } or { Role: Role.Label or Role.Period or Role.Name }
                || (_afterBreak && years.Count > 1 && years.Zip(years.Skip(1)).All(pair => pair.First - pair.Second is 1 or -1));
        }

        return _table.Count > 0 && _afterBreak && over.Count >= Math.Min(2, _layout.Values.Count) && over.Count > 0
            && !over.Exists(text => NumberText.IsNumber(text) || text is ['#', ..]) && !HasOwnPeriod(row);
    }
}

using Microsoft.Data.Sqlite;

namespace Waspada.Web;

/// <summary>Why a file cannot be used as a workspace.</summary>
internal sealed class WorkspaceException(bool isNewer) : Exception
{
    /// <summary>Whether a later version of Waspada wrote it. Otherwise it is no workspace, or is damaged.</summary>
    public bool IsNewer => isNewer;
}

/// <summary>One SQLite file with a versioned schema. All work on it is done in transactions.</summary>
internal sealed class Database
{
    /// <summary>"WSPD", which tells a workspace from any other SQLite file.</summary>
    private const int ApplicationId = 0x57535044;

    private readonly string _connection;

    /// <summary>Creates the file or brings it up to date. A file that it cannot use is left untouched.</summary>
    /// <param name="path">The file.</param>
    /// <param name="migrations">The script that leads to each version from the one before.</param>
    public Database(string path, IReadOnlyList<string> migrations)
    {
        // Without a pool, no connection keeps the file open between requests.
        _connection = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Pooling = false,
            ForeignKeys = true,
            DefaultTimeout = 120,
        }.ToString();
        try
        {
            if (Read(session => VersionOf(session, migrations.Count)) < migrations.Count)
            {
                Write(session => Migrate(session, migrations));
            }
        }
        catch (SqliteException)
        {
            throw new WorkspaceException(isNewer: false);
        }
    }

    public T Read<T>(Func<Session, T> work) => Transact(work, writes: false);

    /// <summary>Takes the write lock first, so that two writers queue up and neither fails halfway.</summary>
    public T Write<T>(Func<Session, T> work) => Transact(work, writes: true);

    private static int VersionOf(Session session, int latest)
    {
        var (owner, version) = (session.Number("PRAGMA application_id"), (int)session.Number("PRAGMA user_version"));
        var isBlank = session.Number("SELECT count(*) FROM sqlite_schema") == 0 && version == 0;
        return version > latest ? throw new WorkspaceException(isNewer: true)
            : owner != ApplicationId && !isBlank ? throw new WorkspaceException(isNewer: false)
            : version;
    }

    private static int Migrate(Session session, IReadOnlyList<string> migrations)
    {
        // Asked again under the lock, in case another process has just done it.
        foreach (var script in migrations.Skip(VersionOf(session, migrations.Count)))
        {
            session.Execute(script);
        }

        return session.Execute($"PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {migrations.Count}");
    }

    private T Transact<T>(Func<Session, T> work, bool writes)
    {
        using var connection = new SqliteConnection(_connection);
        connection.Open();
        using var transaction = connection.BeginTransaction(deferred: !writes);
        var result = work(new(connection));
        transaction.Commit();
        return result;
    }
}

/// <summary>Statements inside a transaction. Values are always bound, as ?1, ?2 and so on.</summary>
internal sealed class Session(SqliteConnection connection)
{
    public int Execute(string sql, params object?[] values)
    {
        using var command = Prepare(sql, values);
        return command.ExecuteNonQuery();
    }

    public long Number(string sql, params object?[] values) =>
        Query(sql, row => row.GetInt64(0), values).FirstOrDefault();

    public List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values)
    {
        using var command = Prepare(sql, values);
        using var reader = command.ExecuteReader();
        var rows = new List<T>();
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    private SqliteCommand Prepare(string sql, object?[] values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        foreach (var (i, value) in values.Index())
        {
            command.Parameters.AddWithValue($"?{i + 1}", value ?? DBNull.Value);
        }

        return command;
    }
}

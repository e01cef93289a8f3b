using static Waspada.Item;

namespace Waspada;

/// <summary>William Beaver's best single ratio.</summary>
public static class Beaver
{
    /// <summary>Cash flow to liabilities, of 1966. It has no zones unless a cut-off is given.</summary>
    public static LinearModel Model { get; } =
        new(
            "beaver",
            0,
            [
                new(
                    1,
                    new(
                        "beaver_ratio",
                        new(
                            "(Net income + depreciation) / total liabilities",
                            "(Laba bersih + penyusutan) / total liabilitas"
                        ),
                        (Formula.Of(NetIncome) + Depreciation) / TotalLiabilities
                    )
                ),
            ]
        )
        {
            Name = "Beaver",
            Population = new("US listed industrials", "Perusahaan industri terbuka di AS"),
            Remarks = new(
                "No cut-off could be verified; set your own with --cutoff beaver=VALUE.",
                "Belum ada titik potong yang terverifikasi; tetapkan sendiri dengan --cutoff beaver=NILAI."
            ),
            Source =
                "Beaver, W. H. (1966). Financial ratios as predictors of failure. Journal of Accounting Research, 4 (Supplement), 71-111.",
        };
}

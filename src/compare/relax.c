#include "compare/relax.h"

#include "base/parallel.h"
#include "layout/fit.h"
#include "layout/majorize.h"
#include "layout/stress.h"

#include <string.h>

#define SWEEPS 240
#define ANCHORED_SWEEPS 120
#define LARGE 3000
#define LARGE_SWEEPS 30
/* The pull on a copy at a coupling of ½, as a share of its stress terms' weight. */
#define PULL 0.45
/* That to the start on the main canvas, and to any other start. */
#define ANCHOR_PULL 0.02
#define START_PULL 0.001

#define ROUNDS 5
#define LARGE_ROUNDS 2
#define ROUND_SWEEPS 20
/* Copies this close on average end the rounds. */
#define CLOSE_ENOUGH 0.02
#define GIVE 0.15
/* In a fit, how much a node that no other layer has counts, at its place in the start. */
#define LONE_WEIGHT 0.02

typedef struct {
    const GsIsland *island;
    GsPoint *at;
    guint sweeps;
    double pull;
    GsProgress *progress;
} Job;

static void majorize_piece(guint32 p, gpointer data)
{
    const Job *job = data;
    const GsPiece *piece = &job->island->pieces[p];
    if (piece->copies.n < 2)
        return;
    g_autofree GsPoint *at = gs_gather(job->at, piece->copies);
    gs_majorize(piece->terms, (GsMajorize){job->sweeps, job->pull, NULL}, at, job->progress);
    gs_scatter(job->at, piece->copies, at);
}

void gs_joint_stress_layout(const GsIsland *island, double coupling, guint threads, GsPoint *copies,
                            GsProgress *progress)
{
    double pull = PULL * coupling * coupling, slack = (1 - coupling) * (1 - coupling);
    double share = pull / (pull + slack), home = island->anchored ? ANCHOR_PULL : START_PULL;
    int sweeps = island->n > LARGE ? LARGE_SWEEPS : island->anchored ? ANCHORED_SWEEPS : SWEEPS;
    g_autofree GsPoint *mean = g_new0(GsPoint, island->n);
    Job job = {island, copies, 1, 0, progress};
    gs_island_spread(island, island->start, copies);
    for (int sweep = 0; sweep < sweeps && !gs_progress_cancelled(progress); sweep++) {
        gs_parallel_for(island->parts.n, gs_island_threads(island, threads), majorize_piece, &job,
                        NULL);
        gs_island_mean(island, copies, mean);
        /* The pull sets in gradually, so that each layer can first undo the union's tangles. */
        double grown = slack > 0 ? MIN(2.0 * sweep / sweeps, 1) : 1;
        for (guint32 c = 0; c < island->n_copies; c++) {
            guint32 node = island->node_of[c];
            copies[c] = gs_mix(gs_mix(copies[c], mean[node], share * grown * grown),
                               island->start[node], home);
        }
        if (island->n > LARGE)
            gs_progress_set(progress, (double)sweep / sweeps);
    }
}

static void lay_out_alone(guint32 p, gpointer data)
{
    const Job *job = data;
    const GsPiece *piece = &job->island->pieces[p];
    g_autofree GsPoint *model = gs_gather(job->at, piece->copies);
    g_autofree GsPoint *at = g_new0(GsPoint, piece->copies.n);
    gs_layout_stress(&piece->links, NULL, at, job->progress);
    gs_align(at, model, piece->copies.n);
    gs_scatter(job->at, piece->copies, at);
}

static void align_with_others(const GsIsland *island, GsSpan piece, GsPoint *at)
{
    g_autofree GsMatch *matches = g_new0(GsMatch, piece.n);
    for (guint32 k = 0; k < piece.n; k++) {
        guint32 c = piece.at[k];
        matches[k] = (GsMatch){at[c], island->start[island->node_of[c]], LONE_WEIGHT};
        if (gs_island_others(island, at, c, &matches[k].to))
            matches[k].weight = 1;
    }
    GsPose pose = gs_fit_affine(matches, piece.n, GIVE);
    for (guint32 k = 0; k < piece.n; k++)
        at[piece.at[k]] = gs_pose_apply(&pose, at[piece.at[k]]);
}

/* The mean distance from a copy to the others of its node. */
static double mean_gap(const GsIsland *island, const GsPoint *at)
{
    double sum = 0, count = 0;
    for (guint32 c = 0; c < island->n_copies; c++) {
        GsPoint others;
        if (gs_island_others(island, at, c, &others)) {
            sum += gs_distance(at[c], others);
            count++;
        }
    }
    return count > 0 ? sum / count : 0;
}

static void reseed(Job *job, guint32 p)
{
    GsSpan piece = job->island->pieces[p].copies;
    for (guint32 k = 0; k < piece.n; k++)
        gs_island_others(job->island, job->at, piece.at[k], &job->at[piece.at[k]]);
    majorize_piece(p, job);
}

void gs_iterative_layout(const GsIsland *island, guint threads, GsPoint *copies,
                         GsProgress *progress)
{
    g_autofree GsPoint *at = g_new0(GsPoint, island->n_copies);
    Job job = {island, at, ROUND_SWEEPS, island->anchored ? ROUNDS * ANCHOR_PULL : 0, progress};
    gs_island_spread(island, island->start, at);
    /* On the main canvas, its drawing is the placement that each graph starts from. */
    gs_parallel_for(island->parts.n, gs_island_threads(island, threads),
                    island->anchored ? majorize_piece : lay_out_alone, &job, NULL);

    double least = INFINITY;
    int rounds = island->n > LARGE ? LARGE_ROUNDS : ROUNDS;
    for (int round = 0; round <= rounds && least > CLOSE_ENOUGH; round++) {
        for (guint32 p = 0; p < island->parts.n && !gs_progress_cancelled(progress); p++) {
            if (round)
                reseed(&job, p);
            align_with_others(island, island->pieces[p].copies, at);
        }
        double gap = mean_gap(island, at);
        if (gap < least)
            memcpy(copies, at, island->n_copies * sizeof *at);
        least = MIN(least, gap);
    }
}

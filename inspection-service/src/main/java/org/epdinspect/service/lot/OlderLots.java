package org.epdinspect.service.lot;

import java.util.List;
import org.epdinspect.rules.Internal;
import org.hibernate.StatelessSession;

/** Lots that release 1.0 counted. A closed one keeps its record; an open one is counted again by today's rules. */
@Internal
public final class OlderLots {
    private OlderLots() {}

    public static boolean includes(StatelessSession session, String lotId) {
        return LotRow.require(session, lotId).rules < LotRow.RULES;
    }

    public static List<String> open(StatelessSession session) {
        return session.createSelectionQuery(
                        "select lotId from LotRow where rules < ?1 and disposition = ?2", String.class)
                .setParameter(1, LotRow.RULES)
                .setParameter(2, Disposition.OPEN)
                .getResultList();
    }

    /**
     * Puts the lot under today's rules, and gives the serials that the caller must count again in the same write. A
     * unit with one attempt that nobody reviewed stands the same under both.
     */
    public static List<String> adopt(StatelessSession session, String lotId) {
        LotRow lot = LotRow.require(session, lotId);
        lot.rules = LotRow.RULES;
        session.update(lot);
        session.createNativeMutationQuery("""
                        update unit set first_id = case when first_at is not null then inspection_id end,
                          station = (select i.station from inspection i where i.id = unit.inspection_id)
                        where lot_id = ?1""").setParameter(1, lotId).executeUpdate();
        return session.createNativeQuery("""
                        select u.serial from unit u where u.lot_id = ?1 and (u.attempts + u.running > 1 or exists (
                          select 1 from inspection i join review r on r.inspection_seq = i.seq where i.id = u.inspection_id))
                        order by u.seq""", String.class)
                .setParameter(1, lotId)
                .getResultList();
    }
}

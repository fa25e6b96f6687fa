package org.epdinspect.service.page.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.audit.AuditTrail.AuditEntry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inspection.decided | PASS in qa: REVIEW -> FAIL | 批次 qa 的 PASS：待复判 → 不合格
            inspection.reclassified | S1 in L1: REVIEW -> PASS, flaw 0 as removable-dirt | 批次 L1 的 S1：待复判 → 合格；索引 0 的缺陷改判为可擦除脏污
            sampling.switched | Acme, Inc., MI: normal -> tightened | Acme, Inc.，MI：正常检验 → 加严检验
            challenge.registered | M, FAIL 12.6.1/2, every 8 h | M，不合格（条款 12.6.1/2），每 8 小时
            challenge.misjudged | nest 2, PASS, expected FAIL | 工位 2：合格，应为不合格
            reliability.recovering | PT239H59M30.5S of PT240H | 239 小时 59 分钟，规定为 240 小时 0 分钟
            account.changed | qa, disabled | 质量人员，已停用
            token.revoked | admin | admin
            lot.changed | {"size":9,"coverage":"sample","workOrder":"} -> {"} -> {"size":9,"coverage":"full"} | 检验方式：抽检 → 全检
            lot.changed | {"conditions":{}} -> {"conditions":{"temperatureC":23.5}} | 温度（°C）：– → 23.5
            later.action | a form of a later release | a form of a later release
            """)
    void theProductsWordsAreTranslatedAndPeoplesAreNot(String action, String stored, String chinese) {
        AuditEntry entry = new AuditEntry(Instant.EPOCH, "qa", null, action, "subject", stored, null);

        assertThat(AuditWords.detail(entry, Profiles.builtIn()).zh()).isEqualTo(chinese);
    }
}

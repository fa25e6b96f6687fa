import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;

/** What an integrator would write against the generated client. GeneratedClientIT compiles and runs it. */
public class RunLot {
    private static final String LOT = "生成/1";
    private static final String MODEL = "OKRA0266BNS800F34";

    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient().setBasePath(arguments[0]).setReadTimeout(120_000);
        client.setBearerToken(arguments[1]);
        LotsApi lots = new LotsApi(client);

        lots.postLots(new NewLot().lotId(LOT).model(MODEL).size(2), "generated");
        File list = Files.writeString(Path.of("list.csv"), "Serial\nG1-CLEAN\nG2-DEAD-ROW\n")
                .toFile();
        System.out.println(
                "listed " + lots.putLotSerialsFile(LOT, List.of(list), null).getCount());

        Inspection good = inspect(client, "G1-CLEAN");
        inspect(client, "G2-DEAD-ROW");
        List<File> pictures = new ArrayList<>();
        for (String path : good.getPictures()) {
            String pattern = path.substring(path.lastIndexOf('/') + 1);
            File picture = new InspectionsApi(client).getInspectionPicture(good.getId(), pattern);
            pictures.add(Files.move(picture.toPath(), Path.of(pattern + ".jpg")).toFile());
        }
        UnitResult again = new UploadsApi(client).postModelAnalyses(MODEL, pictures, null, null, null);
        System.out.println("judged again " + again.getVerdict());

        NewDisposition decision = new NewDisposition().name("QA").reason("By the plan");
        try {
            lots.postLotDisposition(LOT, decision.disposition(Disposition.ACCEPTED), null);
        } catch (ApiException refused) {
            System.out.println(refused.getCode() + " "
                    + Problem.fromJson(refused.getResponseBody()).getCode());
        }
        lots.postLotDisposition(LOT, decision.disposition(Disposition.REJECTED), null);
        LotDetail lot = lots.getLot(LOT);
        System.out.println(
                "lot " + lot.getDisposition() + " after " + lot.getCounts().getInspected() + " units");

        List<Object> types = new ArrayList<>();
        for (Event event : new FeedsApi(client).getEvents(null, 1000).getItems()) {
            if (event.getActualInstance() instanceof InspectionEvent one
                    && one.getData().getLotId().equals(LOT)) {
                types.add(one.getType());
            } else if (event.getActualInstance() instanceof LotEvent one
                    && one.getData().getLotId().equals(LOT)) {
                types.add(one.getType());
            }
        }
        System.out.println("events " + types);

        ReportsApi reports = new ReportsApi(client);
        reports.getLotStatistics(LOT);
        System.out.println("files " + textOf(reports.getLotReportPdf(LOT, "en")).substring(0, 4)
                + " " + textOf(reports.getLotReportXlsx(LOT, "en")).substring(0, 2)
                + " "
                + (textOf(new CalibrationsApi(client).getModelCheckerboardSvg(MODEL))
                                .contains("<svg")
                        ? "svg"
                        : "?"));

        readEveryList(client);
        System.out.println("every list was read");
        System.exit(0);
    }

    private static Inspection inspect(ApiClient client, String serial) throws ApiException {
        Inspection done =
                new StationApi(client).postLotInspections(LOT, new NewInspection().serial(serial), true, serial);
        System.out.println(done.getSerial() + " " + done.getVerdict());
        return done;
    }

    /** Calls each GET that needs no argument. */
    private static void readEveryList(ApiClient client) throws Exception {
        for (File source : new File("client/src/main/java/org/openapitools/client/api").listFiles()) {
            Class<?> type = Class.forName(
                    "org.openapitools.client.api." + source.getName().replace(".java", ""));
            Object api = type.getConstructor(ApiClient.class).newInstance(client);
            for (Method method : type.getMethods()) {
                if (method.getName().matches("get.*WithHttpInfo")) {
                    try {
                        method.invoke(api, new Object[method.getParameterCount()]);
                    } catch (InvocationTargetException e) {
                        if (!String.valueOf(e.getCause().getMessage()).contains("Missing the required parameter")) {
                            throw e;
                        }
                    }
                }
            }
        }
    }

    private static String textOf(File file) throws Exception {
        return Files.readString(file.toPath(), StandardCharsets.ISO_8859_1);
    }
}

package __package__;

import org.stockscope.testkit.AnalysisContract;

/** The contract brings its own tests. Add yours beside them. */
class __Class__Test implements AnalysisContract {
    @Override
    public String keys() {
        return "__name__: {threshold: 0.5}";
    }
}

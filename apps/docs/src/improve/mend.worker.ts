import { serve } from "../work/serve.ts";
import { mend } from "./mend.ts";

serve(mend);

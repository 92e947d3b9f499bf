import { decodingJobs } from './jobs/decoding';
import { serve } from './serve';

serve(decodingJobs);
